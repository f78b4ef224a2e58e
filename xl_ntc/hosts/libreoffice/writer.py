"""A Word report as a PDF, through LibreOffice Writer."""

import sys
import tempfile
from pathlib import Path

from xl_ntc.hosts.libreoffice import office
from xl_ntc.hosts.libreoffice.office import OfficeError

_PATIENCE_SECONDS = 900


def require() -> None:
    folder = office.program().resolve().parent
    is_split_up = sys.platform == "linux" and (folder / "soffice.bin").exists()
    if is_split_up and not (folder / "libswlo.so").exists():
        raise OfficeError("LibreOffice lacks Writer; on Debian and Ubuntu, install libreoffice-writer")


def export(document: bytes) -> bytes:
    require()
    with tempfile.TemporaryDirectory(prefix="xl-ntc-", ignore_cleanup_errors=True) as folder:
        profile = Path(folder)
        (source := profile / "report.docx").write_bytes(document)
        office.run(profile, ["--convert-to", "pdf", "--outdir", folder, str(source)], _PATIENCE_SECONDS)
        if not (pdf := source.with_suffix(".pdf")).exists():
            raise OfficeError("LibreOffice ended before it had printed the report; run `xl-ntc doctor`")
        return pdf.read_bytes()
