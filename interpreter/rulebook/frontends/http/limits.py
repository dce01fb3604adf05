"""This module sets the bounds on one request. Passing one is the error `limit`."""

BODY_BYTES = 5_000_000
BATCH_ROWS = 10_000
BATCH_SECONDS = 20  # of processor time, so that a busy server refuses no more than an idle one
COMPARISON_SECONDS = 300
BATCH_REPLY_BYTES = 50_000_000
LONG_REQUESTS = 32  # running or waiting
RETRY_SECONDS = 5
STALL_SECONDS = 10  # in which no more of a request arrives
UPLOAD_SECONDS = 120
SHUTDOWN_SECONDS = 5  # for the requests in hand to finish
