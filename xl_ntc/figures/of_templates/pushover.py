"""The figures of ``pushover``."""

from xl_ntc.figures.of_templates import (
    Captions,
)

CHART_CAPTIONS: Captions = {
    ("Pushover", "Curve 1"): "Curve 1: capacity and demand in the acceleration-displacement plane",
    ("Pushover", "Curve 2"): "Curve 2: capacity and demand in the acceleration-displacement plane",
}
