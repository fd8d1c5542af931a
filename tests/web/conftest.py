import pytest

from tests.web.server import serving, visitor


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("state")) as (address, _):
        yield address


@pytest.fixture
def client(address):
    with visitor(address) as client:
        yield client
