"""The worker's memory of its slow replies."""

import json
from unittest import mock

import pytest

from xl_ntc import __version__
from xl_ntc.datastore.grid_store import grid_path
from xl_ntc.hosts.libreoffice import worker


@pytest.fixture
def calls(monkeypatch, tmp_path):
    monkeypatch.setenv("XL_NTC_DATA", str(tmp_path))
    monkeypatch.setattr(worker, "_SLOW_SECONDS", -1)
    monkeypatch.setattr(worker, "call", spy := mock.Mock(wraps=worker.call))
    return spy


def plateau(replies, ag):
    return json.loads(replies.to(json.dumps(["call", "NTC_SPECTRUM", [0.3, ag, 2.5, 0.4, "A"]]).encode()))


def test_only_a_call_with_the_same_arguments_is_spared(calls):
    replies = worker.Replies(__version__)
    assert [plateau(replies, ag) for ag in (0.2, 0.1, 0.2)] == [0.5, 0.25, 0.5]
    assert calls.call_count == 2


def test_a_refusal_is_not_kept(calls):
    replies = worker.Replies(__version__)
    assert [plateau(replies, -1)["error"] for _ in range(2)] == ["#NUM!"] * calls.call_count


def test_a_new_grid_outdates_the_replies(calls):
    replies = worker.Replies(__version__)
    plateau(replies, 0.2)
    grid_path().write_bytes(b"another")
    assert (plateau(replies, 0.2), plateau(replies, 0.2), calls.call_count) == (0.5, 0.5, 2)


def test_the_longest_unused_reply_makes_room(calls, monkeypatch):
    monkeypatch.setattr(worker, "_MOST_KEPT_BYTES", 130)  # two requests with their replies
    replies = worker.Replies(__version__)
    for ag in (0.2, 0.1, 0.2, 0.3, 0.2, 0.1):
        plateau(replies, ag)
    assert [each.args[2] for each in calls.call_args_list] == [0.2, 0.1, 0.3, 0.1]
