"""Tables for the floor and stair functions, from keywords."""

DECK = {
    "h": 240, "topping": 40, "bw": 100, "spacing": 500, "edge": 30, "block_weight": 8, "concrete": "C25/30",
    "steel": "B450C", "category": "A", "exposure": "XC1", "balcony_exposure": "XC3", "sharing": 5,
}  # fmt: skip
BALCONY = {"kind": "balcony", "length": 1.4, "G2": 1.5, "wall": 0.5, "rail": 1.1}
STAIR = {
    "kind": "slab", "rise": 170, "going": 280, "steps": 8, "width": 1.1, "waist": 170, "finishes": 0.9,
    "plaster": 0.3, "upper": 1.5, "parapet": 0.4, "concrete": "C25/30", "steel": "B450C", "exposure": "XC1",
    "category": "A",
}  # fmt: skip
ON_A_BEAM = {"kind": "steps", "waist": 60, "beam_b": 250, "beam_h": 550, "landing_h": 150, "rail": 1.0}


def table(*rows):
    header = list(dict.fromkeys(key for row in rows for key in row))
    return [header, *([row.get(key) for key in header] for row in rows)]


def records(rows):
    return [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]


def span(length, **others):
    return {"length": length, "G2": 2.8, "bars": "2φ10", **others}


def floor(spans, supports=None, **deck):
    """Supports are 300 mm wide, with 2φ12 and no bands, unless they say otherwise."""
    count = len(spans) + 1 - sum(each.get("kind") == "balcony" for each in spans)
    supports = [{"width": 300, "bars": "2φ12", **each} for each in supports or [{}] * count]
    return table(DECK | deck), table(*spans), table(*supports)


def stair(**changes):
    return table(STAIR | changes)
