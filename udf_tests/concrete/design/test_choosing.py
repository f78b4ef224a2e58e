"""The choosers of bars and links, against written calculations."""

import pytest

from xl_ntc import InputError
from xl_ntc.concrete.bar_text import parse_bars
from xl_ntc.concrete.design.choosing_bars import (
    bar_text,
    choose_beam_bars,
    choose_mesh,
    choose_row,
    parse_diameters,
    rows,
)
from xl_ntc.concrete.design.choosing_links import choose_links, choose_shear_links, link_text
from xl_ntc.concrete.frames.hoops import Links, parse_links
from xl_ntc.concrete.materials import B450C, parse_concrete

C25 = parse_concrete("C25/30")


@pytest.mark.parametrize("text", ["20 14 16", "φ14; φ16; φ20", "14,16, 20", "14/16/20/20"])
def test_diameters_are_read_as_people_type_them(text):
    assert parse_diameters(text) == (14, 16, 20)


@pytest.mark.parametrize("cell", ["", "14 x", 14.16, "4", "50", "2φ16", "6 8 10 12 14 16 18 20 22"])
def test_other_texts_are_refused(cell):
    with pytest.raises(InputError, match="diameters"):
        parse_diameters(cell)


def test_a_row_holds_what_leaves_25_mm_between_bars():
    # 210 mm between the outer centres: five φ20 leave 32.5 mm, and six leave 22 mm.
    assert [bar_text(each) for each in rows(210, (20,), 20)] == ["2φ20", "3φ20", "4φ20", "5φ20"]
    assert bar_text(choose_row(210, (14, 16, 20), 20, area=620)) == "2φ20"  # 628 mm²; 4φ14 has 616
    assert choose_row(210, (14, 16, 20), 20, area=1600) is None


def test_a_mesh_is_the_lightest_with_the_area():
    assert bar_text(choose_mesh((10, 12), 530)) == "φ12/200mm"  # 565 mm²/m; φ10/150 has 524
    assert bar_text(choose_mesh((10, 12), 530, widest=150)) == "φ10/125mm"
    assert choose_mesh((10, 12), 1200) is None


def test_a_beams_bars_resist_both_moments():
    # With a lever arm near 425 mm, 3φ16 resist 100 kNm and 4φ16 133 kNm; 2φ16 resist 68 kNm.
    top, bottom = choose_beam_bars(300, 500, 45, C25, B450C, 120, 60, (16,))
    assert (bar_text(top), bar_text(bottom)) == ("4φ16", "2φ16")
    assert choose_beam_bars(300, 500, 45, C25, B450C, 300, 60, (16,)) is None


@pytest.mark.parametrize(
    ("V_Ed", "text"),
    # φ8 with cot θ = 2.5 resists 0.9·455·100.5·391.3·2.5/s = 40,270/s kN; 450 mm²/m allow s = 223 mm.
    [(50, "φ8/200"), (260, "φ8/150"), (270, "φ8/125"), (450, None)],
)
def test_a_beams_links_resist_its_shear(V_Ed, text):
    links = choose_shear_links(300, 455, C25, B450C, V_Ed, (8, 10))
    assert (links and link_text(links)) == text


def test_larger_links_come_before_crowded_ones():
    assert choose_links((8, 10), lambda links: links.per_mm >= 1.5) == Links(2, 10, 100)
    assert choose_links((8,), lambda links: links.per_mm >= 1.5) == Links(2, 8, 60)
    assert choose_links((8,), lambda links: True, widest=44) == Links(2, 8, 40)


def test_texts_are_read_back_as_written():
    for links in (Links(2, 8, 40), Links(4, 10, 50), Links(3, 8, 125)):
        assert parse_links(link_text(links)) == links
    for text in ("2φ20+1φ16", "φ12/200mm", "–"):
        assert bar_text(parse_bars(text)) == text
