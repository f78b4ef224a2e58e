"""A calculated workbook as a PDF. LibreOffice prints its stored values, so it needs no function of ours."""

import json
import subprocess
import tempfile
import time
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

from xl_ntc.batch.calculation import load
from xl_ntc.batch.cells import label
from xl_ntc.batch.errors import FileError
from xl_ntc.batch.inputs import Inputs
from xl_ntc.batch.xlsx.book import Book
from xl_ntc.batch.xlsx.store import Writer
from xl_ntc.hosts.libreoffice import office, page_plan
from xl_ntc.hosts.libreoffice.office import OfficeError
from xl_ntc.hosts.libreoffice.printed_working import with_every_working

_LOCALES = {"it": "it-IT", "en": "en-GB"}
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/L10N">
<prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>{locale}</value></prop></item></oor:items>
"""
_PATIENCE_SECONDS = 300  # for one workbook


def export(workbook: bytes) -> bytes:
    """A template's sheets print as a calculation report, and any other sheet as it is set up."""
    [pdf] = export_many([workbook])
    return pdf


def export_many(workbooks: Iterable[bytes]) -> Iterator[bytes]:
    """The PDF of each workbook, in order and as soon as it is ready. Those of one language share a run.

    Raises OfficeError if LibreOffice is missing or fails, and FileError for a bad workbook.
    """
    office.program()
    for locale, books in groupby(workbooks, key=lambda data: _locale(load(data).book)):
        yield from _export(books, locale)


def _locale(book: Book) -> str:
    """It decides the decimal mark. Empty text stands for the system's."""
    return _LOCALES.get(book.properties.get("xl_ntc_language", ""), "")


def _export(books: Iterable[bytes], locale: str) -> Iterator[bytes]:
    with tempfile.TemporaryDirectory(prefix="xl-ntc-", ignore_cleanup_errors=True) as folder:
        profile = Path(folder)
        # Changed in a running LibreOffice, the locale garbles number formats: 2.40 prints as 002.
        office.write_text(profile / "user/registrymodifications.xcu", _SETTINGS.format(locale=locale))
        scripts = office.scripts_folder(profile)
        for name, text in office.script_files("printing").items():
            office.write_text(scripts / name, text)
        jobs = []
        for number, data in enumerate(books):
            book = load(data).book
            jobs.append(job := scripts / f"pythonpath/jobs/{number:07}.json")
            office.write_text(job, json.dumps(with_every_working(data, _plans(book))))
            job.with_suffix(".xlsx").write_bytes(_without_formulas(book))
        with office.running(profile, ["--headless", office.script_url("printing")]) as process:
            yield from (_wait_for(job, process) for job in jobs)


def _plans(book: Book) -> dict[str, Any]:
    if "xl_ntc_template" not in book.properties:
        return {}
    plans = {name: plan for name, sheet in book.sheets.items() if (plan := page_plan.plan(sheet))}
    inputs = Inputs(book)
    return plans | {inputs.areas[name].sheet: {"left_out": True} for name in inputs.paste_areas}


def _without_formulas(book: Book) -> bytes:
    """LibreOffice might otherwise recalculate, and print #NAME? for each function."""
    for name, sheet in book.sheets.items():
        if missing := sheet.formulas.keys() - sheet.cached.keys():
            cell = label((name, *min(missing)))
            raise FileError(f"{cell} has no stored value; calculate the workbook first, with `xl-ntc recalc`")

    results = {name: sheet.cached for name, sheet in book.sheets.items()}
    return Writer(book).write({}, results, book.stored, values_only=True)


def _wait_for(job: Path, process: "subprocess.Popen[bytes]") -> bytes:
    pdf, complaint = job.with_suffix(".pdf"), job.with_suffix(".error")
    for _ in range(10 * _PATIENCE_SECONDS):
        has_ended = process.poll() is not None
        if pdf.exists():
            return pdf.read_bytes()
        if complaint.exists():
            raise OfficeError(f"LibreOffice cannot print the workbook: {complaint.read_text('utf-8')}")
        if has_ended:
            raise OfficeError("LibreOffice ended before it had printed the workbook; run `xl-ntc doctor`")
        time.sleep(0.1)
    raise OfficeError(f"LibreOffice has not printed the workbook in {_PATIENCE_SECONDS} s")
