"""For the working: the units of values that are not steps, and the names of tables and methods."""

from xl_ntc.core.steps.glossary import STRENGTH_CLASS, Meaning

_PATTERNS = "envelope of all the load patterns"

SYMBOLS = {
    **{
        f"Timber.{name}": Meaning("MPa", "Tab. 11.7.I", STRENGTH_CLASS)
        for name in ("f_m_k", "f_t0_k", "f_c0_k", "f_c90_k", "f_v_k", "E_0_mean", "E_005", "G_mean")
    },
    **{f"Timber.{name}": Meaning("kg/m³", "Tab. 11.7.I", STRENGTH_CLASS) for name in ("rho_k", "rho_mean")},
    "_Modes.with_rope.F": Meaning("kN", symbol="F_J"),
    "_timber_to_timber.root": Meaning(symbol="r_1"),
    "_timber_to_timber.turning": Meaning(symbol="r_2"),
    "_timber_to_timber.other": Meaning(symbol="r_3"),
    "K_M": Meaning("", "§4.4.8.1.6", symbol="k_m"),
}
METHODS = {
    "statics": _PATTERNS,
    "composite_section.compressed_depth": "depth of the slab that is in compression",
}
NUMERICAL = ("statics",)
