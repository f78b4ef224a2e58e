"""The texts that the figures print, for the catalogue."""

import ast

from udf_tests.reference import ROOT
from xl_ntc import templates
from xl_ntc.core.language import in_context
from xl_ntc.figures.of_templates import chart_captions
from xl_ntc.figures.wording import CONTEXT


def texts():
    found = {text for name in templates.names() for text in chart_captions(name).values() if text}
    for path in (ROOT / "xl_ntc/figures").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            name = isinstance(node, ast.Call) and getattr(node.func, "attr", getattr(node.func, "id", ""))
            if name in ("say", "worded") and isinstance(node.args[0], ast.Constant):
                found.add(node.args[0].value)
    return {in_context(CONTEXT, text) for text in found}
