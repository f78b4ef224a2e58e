"""A module for each template, named as its package, with its ``SUBJECTS`` and ``CHART_CAPTIONS``."""

import importlib
import importlib.util
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

from xl_ntc.figures.source import Jobs, Source

# Each with the prefix of its keys.
Subjects: TypeAlias = Mapping[Callable[[Source], Jobs], str]
# By the English names of the sheet and of the first chart in a row. None leaves out a chart that a subject
# draws better, and a chart that is not listed takes its own title.
Captions: TypeAlias = Mapping[tuple[str, str], str | None]


def subjects(template: str) -> Subjects:
    return _declared(template, "SUBJECTS")


def chart_captions(template: str) -> Captions:
    return _declared(template, "CHART_CAPTIONS")


def _declared(template: str, name: str) -> Mapping[Any, Any]:
    module = f"{__name__}.{template.replace('-', '_')}"
    return getattr(importlib.import_module(module), name, {}) if importlib.util.find_spec(module) else {}
