"""The traced code that is kept between runs."""

import sys
from importlib.util import cache_from_source
from pathlib import Path

import pytest

from xl_ntc.core.steps.compiled import traced_code
from xl_ntc.core.steps.glossary import Glossary

PLAIN = Glossary({}, {}, frozenset(), {})


@pytest.fixture
def module(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", False)
    monkeypatch.setattr(sys, "pycache_prefix", None)
    (tmp_path / "__pycache__").mkdir()
    (path := tmp_path / "rule.py").write_text("1")
    return path


def loaded(path, glossary=PLAIN):
    """The code's value, and whether it had to be rewritten."""
    sources = []
    code = traced_code(str(path), glossary, lambda text: sources.append(text) or compile(text, path, "eval"))
    return eval(code), bool(sources)


def test_it_serves_until_the_source_or_the_glossary_changes(module):
    assert [loaded(module), loaded(module)] == [(1, True), (1, False)]
    module.write_text("2")
    assert [loaded(module), loaded(module)] == [(2, True), (2, False)]
    assert loaded(module, PLAIN._replace(numerical=frozenset(["rule"]))) == (2, True)


def test_a_damaged_file_is_replaced(module):
    loaded(module)
    kept = Path(cache_from_source(module, optimization="traced"))
    kept.write_bytes(kept.read_bytes()[:-3])
    assert [loaded(module), loaded(module)] == [(1, True), (1, False)]


def test_nothing_needs_to_be_kept(module):
    module.with_name("__pycache__").rmdir()
    assert [loaded(module), loaded(module)] == [(1, True), (1, True)]
