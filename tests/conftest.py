import os
import shutil
import tempfile

import pytest
from hypothesis import HealthCheck, settings

import rulebook
from rulebook import resources
from rulebook.probing.examples import examples_in
from rulebook.query.opening import build_of
from support import ROOT, SHARED, copy_rules

pytest_plugins = ["pacing"]

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_configure(config):
    """Tests, and the processes that they start, use this checkout and leave the user's cache alone."""
    # The workers of a parallel run inherit all this, and so share one cache.
    if hasattr(config, "workerinput"):
        return
    cache = tempfile.mkdtemp(prefix="rulebook-cache-")
    config.add_cleanup(lambda: shutil.rmtree(cache, ignore_errors=True))
    os.environ.update(RULEBOOK_CACHE_DIR=cache, PYTHONPATH=str(ROOT / "interpreter"), COLUMNS="110")
    # The tests start hundreds of processes, and without bytecode each would compile the package again.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


@pytest.fixture(scope="session")
def book():
    return rulebook.load()


@pytest.fixture(scope="session")
def examples(book):
    """Return every example in the bundled rules."""
    return list(examples_in(build_of(book).documents))


@pytest.fixture(scope="session")
def shared():
    if not SHARED.is_dir():
        pytest.skip("the published data and the filings are not beside this checkout")
    return SHARED


@pytest.fixture
def rules_copy(tmp_path):
    """Return a copy of the bundled SOFR futures, and the options on one of them, that a test may edit."""
    return copy_rules(tmp_path / "rules", "460", "460A", "461")


@pytest.fixture
def bundle_only(tmp_path_factory, monkeypatch):
    """Return a function that cuts the bundled book down to some chapters for this test, and returns its folder."""

    def bundle(*chapters):
        folder = copy_rules(tmp_path_factory.mktemp("bundled") / "rules", *chapters)
        monkeypatch.setattr(resources, "RULES", str(folder))
        return folder

    return bundle
