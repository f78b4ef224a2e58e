"""The cells of the examples: one bay on four columns."""

from dataclasses import fields

from xl_ntc.analysis.frame_building.argument import EXAMPLE_MODEL
from xl_ntc.concrete.design.bars import BeamBars, ColumnBars
from xl_ntc.core import Rows

TWO_STOREYS = EXAMPLE_MODEL
ONE_STOREY = EXAMPLE_MODEL.replace("storeys(h=3)", "", 1)
BASIS: Rows = [["exposure", "c_nom", "beam_edge", "column_edge"], ["XC1", 25, 45, 50]]
_BEAM = ("3φ16", "3φ16", 0, 0, 0, 0, 0, 0, 0, "φ8/100", 450, "φ8/200", 0, 1350, 1300)
_COLUMN = ("4φ16", "1φ16", "1φ16", 3, 3, "φ8/100", "φ8/175", "φ8/125", 450, 600, 900, "φ10/80", 3, 3)


def beam_bars(*names: str) -> Rows:
    return [["name", *(each.name for each in fields(BeamBars))], *([name, *_BEAM] for name in names)]


def column_bars(*names: str) -> Rows:
    return [["name", *(each.name for each in fields(ColumnBars))], *([name, *_COLUMN] for name in names)]


BEAMS = beam_bars("A1-A2/1", "B1-B2/1", "A1-B1/1", "A2-B2/1")
WHOLE = (ONE_STOREY, BASIS, BEAMS, column_bars("A1/1", "A2/1", "B1/1", "B2/1"))
CORNER = (TWO_STOREYS, BASIS, beam_bars("A1-A2/1", "A1-B1/1"), column_bars("A1/1", "A1/2"), "A1/1")
