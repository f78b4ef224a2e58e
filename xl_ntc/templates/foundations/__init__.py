"""Shallow foundations (Pisa report, chapter 9): pads, tie beams and a beam on Winkler soil."""

from dataclasses import dataclass

from xl_ntc.templates.foundations.beam import Beam, add_beam
from xl_ntc.templates.foundations.ground import Ground, add_ground
from xl_ntc.templates.foundations.layers import add_layers
from xl_ntc.templates.foundations.pad_steel import add_pad_steel
from xl_ntc.templates.foundations.pads import Pads, add_pads
from xl_ntc.templates.foundations.proposal import add_proposal
from xl_ntc.templates.foundations.soil_checks import SoilChecks, add_soil_checks
from xl_ntc.templates.foundations.ties import Ties, add_ties
from xl_ntc.templates.kit import Label, Part

__all__ = [
    "Beam",
    "Footings",
    "Ground",
    "Ties",
    "add_beam",
    "add_footings",
    "add_proposal",
    "add_sheets",
    "add_ties",
]

PROJECT = "Three-storey building in Lucca, with sample loads where the report gives none"


@dataclass(frozen=True)
class Footings:
    ground: Ground
    pads: Pads
    soil: SoilChecks


def add_footings(part: Part, own_source: Label = "typed table", proposes: bool = False) -> Footings:
    """``own_source`` names the table of reactions, as a choice beside another program's.

    With ``proposes``, the caller says which types there are, and then calls ``add_proposal``.
    """
    ground = add_ground(part)
    pads = add_pads(part, ground, own_source, proposes)
    soil = add_soil_checks(part, ground, pads)
    add_pad_steel(part, ground, pads, soil.forces)
    return Footings(ground, pads, soil)


def add_sheets(part: Part) -> None:
    footings = add_footings(part)
    add_layers(part, footings.ground, footings.pads, footings.soil.forces.any_service)
    add_ties(part, footings.ground)
    add_beam(part, footings.ground)
