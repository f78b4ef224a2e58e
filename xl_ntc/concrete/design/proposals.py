"""The proposal of a building's bars, and the sections that it cannot serve, as sheet functions."""

from functools import lru_cache
from typing import Annotated

from xl_ntc.analysis.frame_building.argument import ModelText
from xl_ntc.concrete.design import examples
from xl_ntc.concrete.design.advice import advice
from xl_ntc.concrete.design.bars import (
    BeamBars,
    BeamBarsTable,
    BeamOverride,
    ColumnBars,
    ColumnBarsTable,
    ColumnOverride,
    Written,
    as_table,
    given_fields,
)
from xl_ntc.concrete.design.basis import BarDiameters, BasisTable, LinkDiameters
from xl_ntc.concrete.design.beam_proposal import propose_beams
from xl_ntc.concrete.design.column_proposal import propose_columns
from xl_ntc.concrete.design.structure import Structure, structure_of
from xl_ntc.core import Number, Rows, Table, sheet_function
from xl_ntc.core.results import ABSENT

_OWN = 'The bars that you fix, by member. A name with no floor, as "A1-A2" or "A1", stands for all floors.'
_MOST_NAMED = 3
BeamOverrides = Annotated[tuple[BeamOverride, ...], Table(help=_OWN)]
ColumnOverrides = Annotated[tuple[ColumnOverride, ...], Table(help=_OWN)]
MostRows = Annotated[int, Number(ge=1, le=50_000, help="The most rows to give, without the header.")]


@sheet_function("FRAME_BEAM_BARS", "§7.4.6.2.1", example=(examples.ONE_STOREY, examples.BASIS, "14 16", "8"))
def propose_beam_bars(
    model: ModelText,
    basis: BasisTable,
    bars: BarDiameters,
    links: LinkDiameters,
    overrides: BeamOverrides = (),
) -> Rows:
    """Bars and links for every beam of a building: a table with a row per beam, and lengths in mm.

    It is a proposal, which FRAME_BEAM_CHECKS must confirm. Where no bars can work, it gives those that come
    nearest. top and bottom run the whole span. top_left and bottom_left are added over the left support, up
    to reach_left from its face, and likewise on the right. bottom_middle is added between the end links,
    which cover the length hooped from each face. diagonals is one of the two sets at ±45° of class A.
    """
    return _beam_table(structure_of(model.frame, basis[0]), bars, links, overrides)


@lru_cache(maxsize=4)
def _beam_table(
    structure: Structure,
    bars: tuple[float, ...],
    links: tuple[float, ...],
    overrides: tuple[BeamOverride, ...],
) -> Rows:
    given = given_fields(overrides, [beam.name for beam in structure.frame.beams])
    return as_table(BeamBars, propose_beams(structure, bars, links, given))


@sheet_function("FRAME_COLUMN_BARS", "§7.4.6.2.2", example=(*examples.WHOLE[:3], "16 20", "8 10"))
def propose_column_bars(
    model: ModelText,
    basis: BasisTable,
    beam_bars: BeamBarsTable,
    bars: BarDiameters,
    hoops: LinkDiameters,
    overrides: ColumnOverrides = (),
) -> Rows:
    """Bars and hoops for every column of a building and the joint on it, by capacity design from its beams.

    It is a proposal, which FRAME_COLUMN_CHECKS and FRAME_JOINT_CHECKS must confirm. along_x lies between the
    corners of each face parallel to x, and legs_x counts the hoops' legs parallel to x. The hoops of the foot
    and of the head cover the length hooped, in mm.
    """
    return _column_table(structure_of(model.frame, basis[0]), beam_bars, bars, hoops, overrides)


@lru_cache(maxsize=4)
def _column_table(
    structure: Structure,
    beams: Written[BeamBars],
    bars: tuple[float, ...],
    hoops: tuple[float, ...],
    overrides: tuple[ColumnOverride, ...],
) -> Rows:
    given = given_fields(overrides, [column.name for column in structure.frame.columns])
    return as_table(ColumnBars, propose_columns(structure, beams, bars, hoops, given))


def some_of(names: list[str]) -> str:
    rest = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" (+{rest})" if rest > 0 else "")


@sheet_function("FRAME_ENLARGE", "§7.4.6.1", example=examples.WHOLE)
def sections_to_enlarge(
    model: ModelText,
    basis: BasisTable,
    beam_bars: BeamBarsTable,
    column_bars: ColumnBarsTable,
    most: MostRows | None = None,
) -> Rows:
    """The sections to change so that the failed checks can pass: a table, the worst first. It is advice.

    A row has the members of one section that one rule asks to change: depth, width, narrower, side_x,
    side_y, both_sides, materials or cover. size is a first try in mm, where the ratio tells one. failed and
    ratio are those of the worst check. If every check passes, there is only the header.
    """
    rows: Rows = [["members", "count", "section", "change", "size", "failed", "rule", "ratio"]]
    for each, names in advice(structure_of(model.frame, basis[0]), beam_bars, column_bars)[:most]:
        section, rule, ratio = "{:g}×{:g}".format(*each.sizes), each.finding.rule, each.finding.severity[1]
        rows.append(
            [some_of(names), len(names), section, each.change, each.size or ABSENT, each.failed, rule, ratio]
        )
    return rows
