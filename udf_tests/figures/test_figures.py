"""Which figures a workbook gets, how they are set out, and the images."""

import io
import string
from itertools import combinations

import pytest
from PIL import Image

from udf_tests.figures import words
from udf_tests.figures.drawn import drawn, pictures, read_of
from udf_tests.templates.built import book
from xl_ntc import templates
from xl_ntc.core.errors import CellError
from xl_ntc.core.language import english, italian
from xl_ntc.figures import figures_of
from xl_ntc.figures.drawing import Circle, Drawing, Label, View
from xl_ntc.figures.of_templates import chart_captions
from xl_ntc.figures.painting import figure_image
from xl_ntc.figures.paper import POINTS_PER_MM, set_out
from xl_ntc.figures.wording import number, worded


def replacing(read, **cells):
    return lambda key: cells[key] if key in cells else read(key)


def test_the_building_has_every_kind_of_figure():
    found = pictures("building")
    assert len(found) >= 40
    assert {
        *("plan_1", "elevation_x", "elevation_y", "wind", "chart_seismic_1", "mode_plans", "lateral_forces"),
        *("wall_section_3", "wall_domain_3", "wall_envelopes", "beam_schemes", "column_force", "cleat_edge"),
        *("stub_edge", "splice", "base", "plate_main", "ledge", "pad_5", "tie_1", "foundation_beam"),
    } <= set(found)
    assert found["wall_section_1"].caption == "Sezione e armature delle pareti S1, S2, S9, S10"


@pytest.mark.parametrize("name", templates.names())
def test_the_samples_drawings_fit_the_page_and_no_texts_overlap(name):
    found = pictures(name).values()
    assert found
    for picture in (each for each in found if isinstance(each.content, Drawing)):
        ink = set_out(picture.content, 157, "it")
        left, bottom, right, top = ink.bounds
        assert right - left <= 157 * POINTS_PER_MM, picture.key
        assert top - bottom <= picture.content.height * POINTS_PER_MM, picture.key
        for one, other in combinations(ink.texts, 2):
            apart = [
                one.bounds[at + 2] <= other.bounds[at] or other.bounds[at + 2] <= one.bounds[at]
                for at in (0, 1)
            ]
            assert any(apart), (picture.key, one.text, other.text)


@pytest.mark.parametrize("name", templates.names())
def test_every_caption_of_a_chart_is_used(name):
    text = book(name).canvas.text
    groups = ((sheet, next(iter(group.values()))) for sheet in book(name).sheets for group in sheet.charts)
    charts = {(text.both(sheet.name).en, text.both(first.title).en) for sheet, first in groups}
    assert name == "building" or set(chart_captions(name)) <= charts
    captions = {worded(text, "it") for key, text in chart_captions(name).items() if text and key in charts}
    assert captions <= {picture.caption for picture in pictures(name).values()}


def test_a_part_that_is_switched_off_has_no_figure_and_no_complaint():
    off = {"with_splice": "no", "with_foundations": "no"}
    found, skipped = drawn("building", read_of("building", off))
    gone = set(pictures("building")) - set(found)
    assert skipped == []
    assert {"splice", "pad_1", "tie_1", "foundation_beam", "chart_foundation_beam_1"} <= gone
    assert all(
        key.startswith(("splice", "pad", "tie", "raft", "foundation", "chart_foundation")) for key in gone
    )


def test_a_joint_that_its_function_refuses_is_named_and_costs_no_other_figure():
    found, skipped = drawn("connections", read_of("connections", {"splice_flange_gauge": 900}))
    assert skipped == ["splice"]
    assert set(pictures("connections")) - set(found) == {"splice"}


def test_a_chart_with_an_error_among_its_points_is_not_drawn_in_part():
    read = read_of("seismic")
    column = [[CellError("#NUM!")], *read("chart_seismic_2.y1")[1:]]
    found, skipped = drawn("seismic", replacing(read, **{"chart_seismic_2.y1": column}))
    assert (list(found), skipped) == (["other_spectra"], ["chart_seismic_1"])


def test_all_views_have_one_scale_and_a_dimension_prints_its_length():
    small, large = View(), View()
    small.circle(0, 0, 100, "bolt")
    large.circle(0, 0, 250, "bolt")
    large.dimension("bottom", (-125, -87.5, 125), "a")
    drawing = Drawing([[small, large]])
    ink = set_out(drawing, 150, "it")
    first, second = (part.diameter for part in ink.parts if isinstance(part, Circle))
    assert second / first == pytest.approx(2.5)
    assert [text.text for text in ink.texts] == ["37,5", "212,5"]
    assert [text.text for text in set_out(drawing, 150, "en", {}).texts] == ["a"]


def test_numbers():
    assert [number(-0.004, "it", 2), number(-1.5, "it", 2), number(1200.0, "en", trim=True)] == [
        "0,00",
        "−1,50",
        "1200",
    ]


def test_the_images_are_as_wide_as_they_say():
    figures = list(figures_of("rc-section", "it", read_of("rc-section")))
    assert figures[0].sheet == "Sezione"
    assert {each.sheet for each in figures} <= set(book("rc-section").canvas.workbook.sheetnames)
    for figure in figures:
        image = Image.open(io.BytesIO(figure.png))
        assert 25.4 * image.width / image.info["dpi"][0] == pytest.approx(figure.width_mm, abs=0.2)
        assert image.convert("L").getextrema()[0] < 60


def test_a_users_text_is_not_read_as_mathematics():
    view = View(r"$\frac{$")
    view.circle(0, 0, 1, "bolt")
    view.note(Label((0, 0), r"$\nosuch_{$"))
    assert figure_image(Drawing([[view]], remarks=[r"$\frac{$"]), "en").startswith(b"\x89PNG")


def test_every_text_has_italian_with_the_same_holes():
    def holes(text):
        return {name for _, name, _, _ in string.Formatter().parse(text)} - {None}

    assert words.texts() - set(italian()) == set()
    assert [text for text in words.texts() if holes(english(text)) != holes(italian()[text])] == []
