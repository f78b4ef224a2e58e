"""Pictures as parts of the file. python-docx would search the whole package for each new one."""

import io
from typing import Any
from xml.sax.saxutils import quoteattr

from docx.image.image import Image
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.shared import Pt

from xl_ntc.report.word.markup import clean

_PICTURE = "http://schemas.openxmlformats.org/drawingml/2006/picture"


class Images:
    """Each method returns the run that shows the picture. Sizes are in points."""

    def __init__(self, document: Any) -> None:
        self._part, self._number = document.part, 9000
        self._taken = {str(part.partname).rpartition(".")[0] for part in self._part.package.iter_parts()}

    def raster(self, data: bytes, width: float, description: str) -> str:
        image = Image.from_file(io.BytesIO(data))
        height = width * image.px_height / image.px_width
        return self._run(data, image.ext, image.content_type, width, height, description)

    def vector(self, data: bytes, width: float, height: float) -> str:
        return self._run(data, "emf", CONTENT_TYPE.X_EMF, width, height, "")

    def _run(self, data: bytes, suffix: str, kind: str, width: float, height: float, description: str) -> str:
        self._number += 1
        while (stem := f"/word/media/figure{self._number}") in self._taken:  # an old report as the styles
            self._number += 1
        number, link = self._number, f"rIdFigure{self._number}"
        part = Part(PackURI(f"{stem}.{suffix}"), kind, data, self._part.package)
        self._part.rels.add_relationship(RELATIONSHIP_TYPE.IMAGE, part, link)
        size, name = f'cx="{Pt(width)}" cy="{Pt(height)}"', f'id="{number}" name="Picture {number}"'
        return (
            f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/>'
            f"<wp:docPr {name} descr={quoteattr(clean(description))}/>"
            f'<a:graphic><a:graphicData uri="{_PICTURE}"><pic:pic>'
            f"<pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{link}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/>'
            "</pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )
