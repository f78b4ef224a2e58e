"""The fixed sketches: that they are current, hold no numbers, and reach the user's files."""

import io
import re
import subprocess
import sys
import zipfile
from functools import cache

import pytest

from udf_tests.reference import ROOT
from udf_tests.templates.built import book, built, calculated
from xl_ntc import templates
from xl_ntc.figures import sketches
from xl_ntc.figures.paper import SUBSCRIPT
from xl_ntc.templates.kit.sketches import FOLDER, descriptions

inks = cache(sketches.sketches)
FILES = {path.read_bytes(): path.stem for path in FOLDER.glob("*.png")}


def embedded(data):
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        return [FILES[package.read(name)] for name in package.namelist() if name.startswith("xl/media/")]


def test_the_images_are_current():
    stale = [name for name, ink in inks().items() if not sketches.is_current(name, ink)]
    assert stale == [], "run python -m xl_ntc.figures.sketches"
    assert set(FILES.values()) == set(inks())
    assert max(map(len, FILES)) < 25_000


def test_a_sketch_has_symbols_and_no_numbers():
    for name, ink in inks().items():
        assert ink.texts, name
        numbered = [each.text for each in ink.texts if re.search(r"\d", SUBSCRIPT.sub("", each.text))]
        assert numbered == [] or name == "frame_grid", name  # a grid's lines are named by numbers


@pytest.mark.parametrize("name", ["cleats", "stub", "splice", "base_plate", "wall_plate", "slab_angle"])
def test_a_joints_sheet_has_each_symbol_of_its_sketch(name):
    sheet = next(
        each
        for each in book("connections").canvas.workbook
        if any(FILES[image._data()] == name for image in each._images)
    )
    printed = {str(cell.value) for cell in sheet._cells.values()}
    assert {SUBSCRIPT.sub(r"\1\2", text.text) for text in inks()[name].texts} - printed == set()


def test_every_sketch_is_on_a_sheet():
    used = {each.removesuffix(".it") for name in templates.names() for each in embedded(built(name, "it"))}
    assert used == {name for name in inks() if "." not in name}


def test_a_sketch_with_words_is_in_the_workbooks_language_and_survives_the_batch():
    assert embedded(built("foundations", "en")) == ["pad", "tie", "foundation_beam"]
    for values_only in (False, True):
        data = calculated("foundations", "it").to_bytes(values_only=values_only)
        assert embedded(data) == ["pad.it", "tie.it", "foundation_beam.it"]


def test_building_a_template_does_not_load_matplotlib():
    code = "import sys, xl_ntc.templates as t; t.build('rc-section'); sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=False).returncode == 0


@pytest.mark.parametrize("name", ["connections", "foundations", "rc-frame", "rc-section", "rc-wall"])
def test_a_sketch_stands_beside_inputs_and_covers_nothing(name):
    for page in book(name).pages:
        sheet = page.grid.worksheet
        for image in sheet._images:
            corner, points, rows = image.anchor._from, image.anchor.ext.height / 12700, []
            while sum(sheet.row_dimensions[row].height for row in rows) < points:
                rows.append(corner.row + 1 + len(rows))
            assert any(area.row in rows for area in page.typed), sheet.title
            under = (sheet.cell(row, at + 1) for row in rows for at in range(corner.col, page.grid.columns))
            assert [cell.coordinate for cell in under if cell.has_style] == [], sheet.title


def test_each_sketch_has_alternative_text_in_the_workbooks_language():
    assert set(descriptions()) == {name for name in inks() if "." not in name}
    with zipfile.ZipFile(io.BytesIO(calculated("foundations", "it").to_bytes())) as package:
        drawings = b"".join(package.read(name) for name in package.namelist() if "drawings/" in name)
    assert b'descr="Plinto in due sezioni e in pianta' in drawings
