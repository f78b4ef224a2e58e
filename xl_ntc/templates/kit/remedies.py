"""Which inputs would help a function's check that fails. It is advice, and no rule of the code.

Each template's ``remedies.toml`` has a table for a function, with each remedy and the checks that it helps.
"""

import tomllib
from functools import cache
from pathlib import Path

ANY_OTHER = "*"


@cache
def listed() -> dict[tuple[str, str], str]:
    """The remedies of all the templates, by function and check."""
    found: dict[tuple[str, str], str] = {}
    for path in sorted(Path(__file__).parents[1].glob("*/remedies.toml")):
        for function, remedies in tomllib.loads(path.read_text(encoding="utf-8")).items():
            for remedy, checks in remedies.items():
                for check in checks:
                    if found.setdefault((function, check), remedy) != remedy:
                        raise ValueError(f"{path} gives the check {check!r} of {function} a second remedy")
    return found


def remedy_for(function: str, check: str) -> str:
    return listed().get((function, check)) or listed().get((function, ANY_OTHER), "")
