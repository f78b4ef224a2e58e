"""From a workbook's bytes to the report's."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

from xl_ntc.batch import files
from xl_ntc.batch.calculation import with_few_collections
from xl_ntc.core.translation import help_text
from xl_ntc.datastore import data_folder
from xl_ntc.report import assembly, findings
from xl_ntc.report.content import Text
from xl_ntc.report.helper import helper
from xl_ntc.report.source import open_source
from xl_ntc.report.word.document import word_file
from xl_ntc.report.word.styles import open_base
from xl_ntc.report.wording import unmarked

Progress: TypeAlias = Callable[[str, float], None]  # what is being done, and the share that is finished

STYLES_FILE = "report-styles.docx"  # in the data folder


@dataclass(frozen=True)
class Report:
    """Its texts are in the workbook's language. With any ``draft_reasons``, every page is marked."""

    docx: bytes
    language: str
    draft_reasons: list[str]
    gaps: list[str]  # figures and workings that it could not show


def office_styles(path: Path | None = None) -> bytes | None:
    """That file, or else the one in the data folder, if there is one. A bad file is refused at once."""
    if path is None:
        path = data_folder() / STYLES_FILE
        if not path.is_file():
            return None
    data = files.read_file(path)
    with files.about(path):
        open_base(data)
    return data


@with_few_collections()
def write_report(
    workbook: bytes,
    *,
    styles: bytes | None = None,
    client: str = "",
    for_print: bool = False,
    in_parallel: bool = False,
    progress: Progress = lambda stage, share: None,
) -> Report:
    """``styles`` is an office's .docx or .dotx, whose styles, page, headers and footers are kept.
    ``for_print`` suits the file to LibreOffice, which is to make a PDF of it.
    ``in_parallel`` starts a second process, which imports the main module again.

    Raises FileError for a workbook that is no template's, or whose formulas were changed.
    """
    base = open_base(styles)
    with helper(in_parallel) as second:
        progress(help_text("Calculating"), 0.0)
        source = open_source(workbook, second)
        gaps: list[Text] = []
        content = assembly.assemble(
            source,
            assembly.pictures(source, gaps, second, for_print=for_print),
            gaps,
            client.strip(),
            hashlib.sha256(workbook).hexdigest(),
            lambda done, total: progress(help_text("Working the checks"), 0.4 + 0.4 * done / total),
        )
        progress(help_text("Writing the document"), 0.8)
        docx = word_file(base, content, source.wording, for_print=for_print)
    return Report(
        docx,
        source.wording.language,
        list(map(unmarked, findings.draft_reasons(source))),
        list(map(unmarked, gaps)),
    )
