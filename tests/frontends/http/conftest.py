import pytest

from serving import serving, tea_rules


@pytest.fixture(scope="session")
def bundled():
    with serving() as client:
        yield client


@pytest.fixture(scope="session")
def tea_folder(tmp_path_factory):
    return tea_rules(tmp_path_factory.mktemp("tea"))


@pytest.fixture(scope="session")
def tea(tea_folder):
    with serving(tea_folder) as client:
        yield client
