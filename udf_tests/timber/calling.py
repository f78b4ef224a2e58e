"""Calls by keyword, and tables from mappings."""

import pytest

from xl_ntc import call
from xl_ntc.catalog import find

OLD_C24 = "C24; fvk=2.5"


def table(*rows):
    names = list(dict.fromkeys(name for row in rows for name in row))
    return [names, *([row.get(name) for name in names] for row in rows)]


def ask(name, *cells, **named):
    names = [each.name for each in find(name).parameters]
    assert set(named) <= set(names)
    return call(name, *cells, *(named.get(each) for each in names[len(cells) :]))


def items(name, *cells, **named):
    return {row[0]: row[1] for row in ask(name, *cells, item="table", **named)[1:]}


def sides(found, check):
    return found[f"{check}.demand"], found[f"{check}.capacity"]


def near(*values, rel=5e-4):
    return pytest.approx(values if len(values) > 1 else values[0], rel=rel)
