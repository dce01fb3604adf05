import os
import shutil
import tempfile

import pytest
from hypothesis import HealthCheck, settings

import rulebook
from support import ROOT, SHARED

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_configure(config):
    """Tests, and the processes that they start, use this checkout and leave the user's cache alone."""
    cache = tempfile.mkdtemp(prefix="rulebook-cache-")
    config.add_cleanup(lambda: shutil.rmtree(cache, ignore_errors=True))
    os.environ.update(RULEBOOK_CACHE_DIR=cache, PYTHONPATH=str(ROOT / "interpreter"), COLUMNS="110")


@pytest.fixture(scope="session")
def book():
    return rulebook.load()


@pytest.fixture(scope="session")
def shared():
    if not SHARED.is_dir():
        pytest.skip("the published data and the filings are not beside this checkout")
    return SHARED


@pytest.fixture
def rules_copy(tmp_path):
    """A copy of the bundled rules that a test may edit."""
    return shutil.copytree(ROOT / "rules", tmp_path / "rules")
