"""A pytest plugin that chooses the order of the tests and when garbage is collected, to keep a whole run short."""

import gc
import sys

import pytest

# These files start first, longest first, so that no worker is left alone with one at the end.
LONGEST_FILES = [
    "tests/compatibility/test_replay.py",
    "tests/test_docs.py",
    "tests/bulk/test_grouping.py",
    "tests/comparing/test_bundled_amendments.py",
    "tests/compatibility/test_firms_books.py",
    "tests/frontends/http/test_openapi.py",
    "tests/test_fuzz.py",
    "tests/test_same_answers.py",
    "tests/authoring/test_check.py",
    "tests/compatibility/test_surface.py",
    "tests/test_limits.py",
]


def pytest_configure(config):
    """Give each worker whole files, in the order of collection, so that a file's fixtures are built only once."""
    if config.getoption("dist", "no") == "load":
        config.option.dist = "loadfile"
        config.option.loadscopereorder = False
    config.pluginmanager.register(CollectionBetweenTests())


def pytest_collection_modifyitems(items):
    places = {file: place for place, file in enumerate(LONGEST_FILES)}
    items.sort(key=lambda item: places.get(item.location[0], len(places)))


class CollectionBetweenTests:
    """Collects garbage only between tests.

    A loaded book is millions of small objects. Left to itself, the collector searches them again and again while they
    are in use, which takes a quarter of the run.
    """

    def __init__(self):
        gc.disable()
        self.blocks_in_use = 0

    def pytest_collection_finish(self):
        # The imported libraries and the collected tests last for the whole run.
        gc.freeze()

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self):
        finished = yield
        gc.collect(0)
        # A book that outlives its test, in a fixture or a cache, is freed only by a full collection.
        if sys.getallocatedblocks() > 2 * self.blocks_in_use:
            gc.collect()
            self.blocks_in_use = sys.getallocatedblocks()
        return finished
