"""Stage 3: whose answers may differ, on which days. Whatever is not proved the same is reported."""
