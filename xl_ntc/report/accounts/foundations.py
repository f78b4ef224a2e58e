"""What the report of ``foundations`` says of the work."""

from xl_ntc.report.account import Account, Comparison, Sentence, Statement
from xl_ntc.report.accounts import (
    common,
)

_OF_SOIL: tuple[Statement, ...] = (
    Sentence(
        "materials", "The soil weighs {gamma_soil} kN/m³, and its characteristic angle of friction is {phi}°."
    ),
    Sentence("materials", "Its undrained strength is {cu} kPa."),
    Sentence(
        "analysis",
        "The bearing resistance is that of Brinch Hansen's formula on the effective area, with "
        "γ_R = {gamma_R_bearing}.",
    ),
    Comparison(
        "The mean pressure N/(B·L) under the first footing, against that on its effective area",
        "kPa",
        lambda read: read("soil.N:first") / read("base.B:first") / read("base.L:first"),
        "soil.q_Ed:first",
    ),
)
_OF_BEAM: tuple[Statement, ...] = (
    Sentence("work", "A foundation beam is {beam_length} m long."),
    Sentence(
        "analysis",
        "The foundation beam is analysed on elastic soil, with a subgrade modulus of {beam_k} kN/m³.",
    ),
)
# A building shows the pads that it adopts, typed or proposed.
OF_PADS: tuple[Statement, ...] = (
    Sentence(
        "work",
        "The foundations are shallow. Types of pad: {adopted_pads.name:count}, founded at depths from "
        "{adopted_pads.D:min} to {adopted_pads.D:max} m.",
    ),
    *_OF_SOIL,
)
AS_A_PART = (*OF_PADS, *_OF_BEAM)
ACCOUNT = Account(
    "Shallow foundations",
    common.CONCRETE_AND_BARS,
    common.FORCES_ARE_INPUTS,
    Sentence(
        "work",
        "The foundations are shallow. Types of pad: {pads.name:count}, founded at depths from {pads.D:min} "
        "to {pads.D:max} m.",
    ),
    *_OF_SOIL,
    *_OF_BEAM,
    Sentence(
        "analysis",
        "The pads' settlement is also summed over the layers, from their oedometric moduli, down to "
        "{layers.bottom:max} m.",
        when=("oedometric",),
    ),
    common.COMPRESSION_IS_POSITIVE,
)
