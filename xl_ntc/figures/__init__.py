"""Figures of a calculated template for its report, and the sketches beside the templates' inputs.

A subject's module says what is drawn, ``paper`` sets it out, and ``painting`` makes the image.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from xl_ntc import templates
from xl_ntc.core.errors import InputError
from xl_ntc.core.language import Language
from xl_ntc.figures import charts, of_templates
from xl_ntc.figures.drawing import WIDTH, Drawing, Picture, Plots
from xl_ntc.figures.source import NotInUse, Read, Source, Unreadable
from xl_ntc.templates.kit.book import Book

__all__ = ["WIDTH", "Figure", "figures_of", "painted", "pictures_of"]


@dataclass(frozen=True)
class Figure:
    key: str
    sheet: str  # the name of the sheet that it belongs to, in the workbook's language
    caption: str
    png: bytes
    width_mm: float


def pictures_of(
    template: str,
    language: Language,
    read: Read,
    on_skip: Callable[[str, str], None] | None = None,
    book: Book | None = None,
) -> list[tuple[str, Picture]]:
    """What each figure shows, with the name of its sheet, in the order of the sheets."""
    book, read = book or templates.compose(template, language), cache(read)
    found = []

    def attempt(key: str, job: Callable[[], Any]) -> Any:
        try:
            return job()
        except NotInUse:
            return None
        except (Unreadable, InputError) as error:
            if on_skip:
                on_skip(key, str(error))
            return None

    subjects = [
        (subject.__module__.rpartition(".")[2], subject(Source(book, read, prefix)))
        for subject, prefix in of_templates.subjects(template).items()
    ]
    sheets_charts = charts.figures(Source(book, read), of_templates.chart_captions(template))
    for name, jobs in (*subjects, ("charts", sheets_charts)):
        while job := attempt(name, partial(next, jobs, None)):
            found.append(attempt(*job))
    names = {book.canvas.text.both(sheet.name).en: book.canvas.text(sheet.name) for sheet in book.sheets}
    pictures = sorted(filter(None, found), key=lambda picture: list(names).index(picture.sheet))
    return [(names[picture.sheet], picture) for picture in pictures]


def painted(content: Drawing | Plots, language: Language, for_print: bool = False) -> bytes:
    """A PNG image, or a JPEG for a PDF."""
    from xl_ntc.figures.painting import figure_image

    return figure_image(content, language, as_jpeg=for_print)


def figures_of(
    template: str,
    language: Language,
    read: Read,
    on_skip: Callable[[str, str], None] | None = None,
    book: Book | None = None,
) -> Iterator[Figure]:
    """The figures of a calculated workbook, in the order of its sheets.

    ``read`` gives the value or the column at a key of the kit. Parts that are not in use have no figure.
    Nor have those with a missing or bad value: ``on_skip`` is told the key of each, and the reason.
    ``book`` is the template, if it is composed already.
    """
    for sheet, picture in pictures_of(template, language, read, on_skip, book):
        yield Figure(picture.key, sheet, picture.caption, painted(picture.content, language), WIDTH)
