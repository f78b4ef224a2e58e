"""The installer's messages in the user's language, from xl-ntc's catalogue, which is not yet installed."""

import importlib.util
from functools import cache
from pathlib import Path
from typing import Any


@cache
def _language() -> Any:
    """Importing the package would need its libraries, and this module of it needs none."""
    path = Path(__file__).resolve().parents[1] / "xl_ntc" / "core" / "language.py"
    spec = importlib.util.spec_from_file_location("language", path)
    assert spec
    assert spec.loader
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    return module


def worded(text: str, *values: object) -> str:
    """``{0}``, ``{1}``… stand for the values."""
    language = _language()
    if language.user_language() == "it":
        text = language.italian().get(language.in_context("installer", text), text)
    return text.format(*values)
