"""The wording of the detailing rules of concrete walls and frames."""

READING = (
    "For a minimum, the demand is the code's limit and the capacity is what is provided. "
    "A yes/no rule has a demand of 0 if it is met."
)
MATERIALS = {
    "concrete": "Concrete: least f_ck",
    "steel": "Steel of class C (yes/no)",
}
FIT = {
    "bond_cover": "Least cover for bond",
    "bar_gap": "Least clear gap between bars",
    "cover": "Least cover against corrosion",
}
HOOPS = {
    "held_spacing": "Largest distance between held bars",
    "free_bars": "Free bars in a row (2008)",
    "free_distance": "Distance from a held bar (2008)",
    "hoop_diameter": "Least diameter of the hoops",
    "hoop_spacing": "Largest spacing of the hoops",
    "omega_wd": "Least mechanical ratio of the hoops",
}
BEAM = {
    **MATERIALS,
    "width": "Least width",
    "aspect": "Width over depth, least",
    "bars_top": "Top bars of at least 14 mm",
    "bars_bottom": "Bottom bars of at least 14 mm",
    "rho_min_top": "Least top steel",
    "rho_max_top": "Largest top steel",
    "rho_min_bottom": "Least bottom steel",
    "rho_max_bottom": "Largest bottom steel",
    "compression_steel": "Least compression steel",
    "link_area": "Least area of the links",
    "link_diameter": "Least diameter of the links",
    "link_spacing": "Largest spacing of the links",
    **FIT,
}
BEAM_SHEAR = {
    "struts": "Shear: struts",
    "links": "Shear: links",
    "diagonals": "Bars at ±45° for shear reversal",
}
WALL = {
    **MATERIALS,
    "aspect": "Length over thickness, above 4",
    "thickness": "Least thickness",
    "bar_diameter": "Largest diameter of the bars",
    "vertical_spacing": "Largest spacing of vertical bars",
    "horizontal_spacing": "Largest spacing of horizontal bars",
    "ties": "Least number of ties",
    "rho_v": "Least vertical web steel",
    "rho_h": "Least horizontal steel",
    "boundary_length": "Least boundary length",
    "boundary_rho_min": "Least boundary steel",
    "boundary_rho_max": "Largest boundary steel",
    "boundary_spacing": "Largest spacing of boundary bars",
    **HOOPS,
    "rho_max": "Largest steel",
    **FIT,
}
