"""Excel saves a call as ``[1]!NAME(``, which Calc cannot calculate until the prefix is taken away."""

from __future__ import annotations

import re
from collections.abc import Callable, Container, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from xl_ntc.hosts.libreoffice.inside.documents import Place, Snapshot
from xl_ntc.hosts.libreoffice.inside.events import listener

STILL_LINKED = (
    "Excel saved this workbook, and a password stops xl-ntc from making its formulas work here. "
    "Unprotect its sheets, save it and open it again."
)

_LINKED = re.compile(r'"(?:[^"]|"")*"|\[\d+\]!(\w+)\(')
_DANGER = 3  # com.sun.star.frame.InfobarType


def plain(formula: str, functions: Container[str]) -> str:
    return _LINKED.sub(
        lambda call: f"{call[1]}(" if (call[1] or "").upper() in functions else call[0], formula
    )


def unlink(document: Any, functions: Container[str], on_rewriting: Callable[[], None]) -> None:
    """Rewrite the calls, calculate once, and leave the document's settings as they were."""
    snapshot = Snapshot(document)
    by_sheet: dict[str, dict[Place, str]] = {}
    for place, text in snapshot.formulas.items():
        if (new := plain(text, functions)) != text:
            by_sheet.setdefault(place.sheet, {})[place] = new
    names = {key: new for key, text in snapshot.names.items() if (new := plain(text, functions)) != text}
    if not by_sheet and not names:
        return
    with _editing(document):
        for (scope, name), text in names.items():
            owner = document.Sheets.getByName(scope) if scope else document
            owner.NamedRanges.getByName(name).setContent(text)
        for name, formulas in by_sheet.items():
            sheet = document.Sheets.getByName(name)
            with _unprotected(sheet):
                for place, text in formulas.items():
                    _enter(sheet, snapshot.cell(place), text)
        if any(plain(text, functions) != text for text in Snapshot(document).formulas.values()):
            _warn(document)
        on_rewriting()
        document.calculateAll()


def _enter(sheet: Any, cell: Any, formula: str) -> None:
    if not cell.Formula.startswith("{"):
        cell.setFormula(formula)
    elif not sheet.isProtected():
        cursor = sheet.createCursorByRange(cell)
        cursor.collapseToCurrentArray()
        cursor.setArrayFormula(formula)


@contextmanager
def _editing(document: Any) -> Iterator[None]:
    was_modified, was_automatic = document.isModified(), document.isAutomaticCalculationEnabled()
    options = {"IsChangeReadOnlyEnabled": True, "IsUndoEnabled": False}
    before = {name: document.getPropertyValue(name) for name in options}
    try:
        document.enableAutomaticCalculation(False)
        for name, value in options.items():
            document.setPropertyValue(name, value)
        yield
    finally:
        document.enableAutomaticCalculation(was_automatic)
        for name, value in before.items():
            document.setPropertyValue(name, value)
        if document.isModified() != was_modified:
            document.setModified(was_modified)


@contextmanager
def _unprotected(sheet: Any) -> Iterator[None]:
    was_protected = sheet.isProtected()
    if was_protected:
        with suppress(Exception):  # it has a password
            sheet.unprotect("")
    try:
        yield
    finally:
        if was_protected and not sheet.isProtected():
            sheet.protect("")


def _warn(document: Any) -> None:
    """The document may have no window yet, so this is tried at each of its events until it works."""

    def show(event: Any) -> None:
        with suppress(Exception):
            document.CurrentController.appendInfobar("xl-ntc", "xl-ntc", STILL_LINKED, _DANGER, (), True)
            document.removeDocumentEventListener(watcher)

    watcher = listener("document.XDocumentEventListener", "documentEventOccured", show)
    document.addDocumentEventListener(watcher)
    show(None)
