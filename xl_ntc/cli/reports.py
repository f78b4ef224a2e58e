"""``report`` and ``batch --report``: the written calculation report."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from xl_ntc.cli._options import Overwrite
from xl_ntc.cli._output import complain, progress_bar, say, stage_bar
from xl_ntc.core.errors import InputError
from xl_ntc.core.translation import help_text

if TYPE_CHECKING:
    from xl_ntc.report import Report

Styles = Annotated[
    Path | None,
    typer.Option("--styles", help="Your office's .docx or .dotx, for the report's styles and letterhead."),
]
_SHARE_BEFORE_THE_PDF = 0.55


def report(
    file: Annotated[Path, typer.Argument(help="A workbook made from a template. It is never changed.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="The .docx or .pdf to write. Default: FILE.docx, beside it."),
    ] = None,
    styles: Styles = None,
    client: Annotated[str, typer.Option(help="The client's name, for the cover.")] = "",
    overwrite: Overwrite = False,
) -> None:
    """Calculate a workbook afresh, and write its calculation report with formulas and figures."""
    from xl_ntc.batch import files
    from xl_ntc.hosts.libreoffice import writer
    from xl_ntc.report import office_styles, write_report

    data = files.read_file(file)
    output = output or file.with_suffix(".docx")
    if output.suffix.lower() not in (".docx", ".pdf"):
        raise InputError(f"{output} must end in .docx or .pdf")
    files.check_target(output, overwrite=overwrite, inputs=[file, *filter(None, [styles])])
    if is_pdf := output.suffix.lower() == ".pdf":
        with _explained():
            writer.require()
    base, scale = office_styles(styles), _SHARE_BEFORE_THE_PDF if is_pdf else 1
    with stage_bar() as progress:
        with files.about(file):
            written = write_report(
                data,
                styles=base,
                client=client,
                for_print=is_pdf,
                in_parallel=True,
                progress=lambda stage, share: progress(stage, scale * share),
            )
        content = written.docx
        if is_pdf:
            progress(help_text("Printing with LibreOffice"), scale)
            with _explained():
                content = writer.export(content)
    files.make_folder(output.parent)
    files.write_file(output, content)
    say(f"Wrote {output}")
    _tell(written)


@contextmanager
def _explained() -> Iterator[None]:
    from xl_ntc.hosts.libreoffice.office import OfficeError

    try:
        yield
    except (OfficeError, OSError) as error:
        raise InputError(f"no PDF can be made, though a .docx can: {error}") from None


def _tell(written: "Report") -> None:
    if written.draft_reasons:
        complain("warning: every page is marked as a draft")
    for line in (*written.draft_reasons, *written.gaps):
        complain(f"  {line}")


def check_batch(workbook: str, styles: Path | None) -> bytes | None:
    """Refuse before the batch runs what would stop its reports, and return the office's styles."""
    from xl_ntc import templates
    from xl_ntc.batch import files
    from xl_ntc.report import check_workbook, office_styles

    if workbook.casefold() not in templates.names() and Path(workbook).is_file():
        data = files.read_file(Path(workbook))
        with files.about(workbook):
            check_workbook(data)
    return office_styles(styles)


def write_for_batch(
    folder: Path, workbooks: Sequence[Path], styles: bytes | None, *, overwrite: bool
) -> None:
    """A report that is up to date stays, with whatever the engineer has since written in it."""
    from xl_ntc.batch import files
    from xl_ntc.batch.journal import Record, open_journal
    from xl_ntc.report import write_report

    drafts = 0
    with open_journal(folder) as journal, progress_bar() as progress:
        waiting = []
        for workbook in workbooks:
            target = workbook.with_suffix(".docx")
            record = journal.latest(target.name)
            is_current = record and record.fingerprint == files.digest(files.read_file(workbook))
            if overwrite or not (is_current and target.is_file()):
                files.check_target(target, overwrite=overwrite)
                waiting.append(workbook)
        for done, workbook in enumerate(waiting):
            progress(done, len(waiting))
            data, target = files.read_file(workbook), workbook.with_suffix(".docx")
            with files.about(workbook):
                written = write_report(data, styles=styles)
            journal.add(Record(target.name, files.digest(data), files.digest(written.docx)))
            files.write_file(target, written.docx)
            drafts += bool(written.draft_reasons)
    say(f"Reports written: {len(waiting)}; marked as drafts: {drafts}.")


def register(app: typer.Typer) -> None:
    app.command()(report)
