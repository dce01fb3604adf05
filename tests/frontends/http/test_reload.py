import pytest

from serving import serving, tea_rules
from support import edit, write


@pytest.fixture
def folder(tmp_path):
    return tea_rules(tmp_path / "private-rules")


@pytest.fixture
def client(folder):
    """The tests poll the folder themselves, so that nothing depends on timing."""
    with serving(folder) as client:
        yield client


def settle(client):
    client.book_holder.poll()
    client.book_holder.poll()
    return client.get("/v1/status").json()


def worth(client):
    return client.get("/v1/ask/worth?contract=TEA&as_of=2021-03-04&price=1").json()["value"]["amount"]


def test_an_edit_to_two_files_is_taken_up_whole(client, folder):
    edit(folder / "harbour/7.yaml", "value: 40", "value: 41")
    client.book_holder.poll()
    edit(folder / "questions.yaml", "  landed:", "  unloaded:")
    client.book_holder.poll()
    edit(folder / "harbour/7.yaml", "  landed:", "  unloaded:")
    client.book_holder.poll()
    assert (worth(client), client.get("/v1/status").json()["reload_error"]) == ("40.00", None)
    assert settle(client)["loads"] == 2
    assert worth(client) == "41.00"
    paths = client.get("/openapi.json").json()["paths"]
    assert ("/v1/ask/unloaded" in paths, "/v1/ask/landed" in paths) == (True, False)


def test_a_broken_edit_leaves_the_last_good_book(client, folder, caplog):
    edit(folder / "harbour/7.yaml", "price * chest", "price * chets")
    message = settle(client)["reload_error"]["message"]
    assert "\nharbour/7.yaml:18:" in message
    assert "Did you mean 'chest'?" in message
    assert message in caplog.text
    assert worth(client) == "40.00"
    assert "chets" not in client.get("/page/rule-file?file=harbour/7.yaml").text
    edit(folder / "harbour/7.yaml", "price * chets", "2 * price * chest")
    assert (settle(client)["reload_error"], worth(client)) == (None, "80.00")


def test_a_lost_folder_is_reported_without_its_path(client, folder):
    moved = folder.rename(folder.with_name("elsewhere"))
    assert "private-rules" not in settle(client)["reload_error"]["message"]
    assert worth(client) == "40.00"
    moved.rename(folder)
    assert settle(client)["reload_error"] is None


def test_a_reloaded_book_opens_no_path_either(client, folder):
    edit(folder / "harbour/7.yaml", "value: 40", "value: 41")
    settle(client)
    reply = client.get("/v1/ask/landed", params={"contract": "TEA", "weights": str(folder / "questions.yaml")})
    assert "not as a path" in reply.json()["error"]["message"]


def test_an_edit_to_an_extended_book_is_taken_up(folder, tmp_path):
    write(tmp_path / "ours/book.yaml", "format: 1\nextends: ../private-rules\n")
    with serving(tmp_path / "ours") as client:
        edit(folder / "harbour/7.yaml", "value: 40", "value: 41")
        assert (settle(client)["loads"], worth(client)) == (2, "41.00")
