"""Simple calculations beside the program's results, for the engineer's judgement of them (§10.2)."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from xl_ntc.report.account import account_of
from xl_ntc.report.content import Span, Table, Text
from xl_ntc.report.facts import Facts, UnknownError
from xl_ntc.report.source import Source


def _read(facts: Facts, axis: str, request: str) -> float:
    return facts.number(request.format(x=axis, X=axis.upper()))


def _rows(source: Source) -> Iterator[list[Text]]:
    wording = source.wording
    for each in account_of(source.layout.template).comparisons:
        facts = Facts(source, each.prefix)
        if not all(map(facts.holds, each.when)):
            continue
        for axis in "xy" if each.axes else "x":
            read = partial(_read, facts, axis)
            with suppress(UnknownError, ZeroDivisionError, ValueError):
                simple, result = each.simple(read), read(each.result) * (100 if each.unit == "%" else 1)
                numbers = (wording.number(simple), wording.number(result), each.unit)
                quotient = wording.cell(simple / result, "0.00")
                yield [wording.say(each.label, x=axis), *([Span(text)] for text in (*numbers, quotient))]


def table(source: Source) -> Table | None:
    say = source.wording.say
    header = [say("Comparison"), say("Simple"), say("Program"), say("Unit"), say("Quotient")]
    rows = list(_rows(source))
    return Table(say("Cross-checks"), header, rows) if rows else None
