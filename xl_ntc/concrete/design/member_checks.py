"""The checks of a building's beams, columns and joints, as sheet functions."""

from xl_ntc.analysis.frame_building.argument import ModelText
from xl_ntc.concrete.design import examples
from xl_ntc.concrete.design.bars import BeamBarsTable, ColumnBarsTable
from xl_ntc.concrete.design.basis import BasisTable
from xl_ntc.concrete.design.beam_checks import BEAM_KINDS, beam_findings
from xl_ntc.concrete.design.column_checks import column_findings, column_kinds
from xl_ntc.concrete.design.findings import concluded
from xl_ntc.concrete.design.joint_checks import joint_findings, joint_kinds
from xl_ntc.concrete.design.structure import structure_of
from xl_ntc.core import Checklist, sheet_function


@sheet_function(
    "FRAME_BEAM_CHECKS",
    "§4.1.2, §7.4.4.1, §7.4.6",
    example=(examples.TWO_STOREYS, examples.BASIS, examples.beam_bars("A1-A2/1"), "A1-A2/1"),
)
def beam_checks(model: ModelText, basis: BasisTable, beam_bars: BeamBarsTable, beam: str) -> Checklist:
    """Every check of one beam of a building, on its bars as they are written: a row for each kind.

    Rows: bending, curtailment, shear, torsion, detailing, anchorage, stresses, cracks, deflection. Each is
    the worst of its rules, sections and combinations. Items: failed (the worst rule that fails),
    "shear.rule", "shear.place", "shear.ratio" and the like.

    Args:
        beam: Its name, as "A1-A2/1".
    """
    structure = structure_of(model.frame, basis[0])
    return concluded(beam_findings(structure, structure.beam(beam), beam_bars), BEAM_KINDS)


@sheet_function("FRAME_COLUMN_CHECKS", "§4.1.2, §7.4.4.2, §7.4.6", example=examples.CORNER)
def column_checks(
    model: ModelText, basis: BasisTable, beam_bars: BeamBarsTable, column_bars: ColumnBarsTable, column: str
) -> Checklist:
    """Every check of one column of a building, on the bars as they are written: a row for each kind.

    Rows: axial, bending, stability, shear, confinement, detailing, anchorage, stresses, cracks. The items are
    as in FRAME_BEAM_CHECKS.

    Args:
        column: Its name, as "A1/1".
    """
    structure = structure_of(model.frame, basis[0])
    found = column_findings(structure, structure.column(column), beam_bars, column_bars)
    return concluded(found, column_kinds(structure))


@sheet_function("FRAME_JOINT_CHECKS", "§7.4.4.2.1, §7.4.4.3", example=examples.CORNER)
def joint_checks(
    model: ModelText, basis: BasisTable, beam_bars: BeamBarsTable, column_bars: ColumnBarsTable, column: str
) -> Checklist:
    """Every check of the joint on one column of a building, in both directions: a row for each kind.

    Rows: hierarchy (strong column, weak beam), share (each column under its share of the beams'
    overstrength), strut, hoops, detailing. The items are as in FRAME_BEAM_CHECKS.

    Args:
        column: The name of the column below, as "A1/1".
    """
    structure = structure_of(model.frame, basis[0])
    joint = structure.joint_on(structure.column(column))
    return concluded(joint_findings(structure, joint, beam_bars, column_bars), joint_kinds(structure, joint))
