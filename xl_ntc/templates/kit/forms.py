"""Rows that belong together: the inputs of one thing, and rows with a value for each case."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from xl_ntc.templates.kit.calls import Call
from xl_ntc.templates.kit.inputs import Input
from xl_ntc.templates.kit.named import ByCase, Declaration, Named, Results, in_case, kinds_of
from xl_ntc.templates.kit.values import Operand, Value, value_of
from xl_ntc.templates.kit.words import Label

if TYPE_CHECKING:
    from xl_ntc.templates.kit.sheet import Sheet


class Form(Named[Input]):
    """Inputs by name, whose keys are ``<prefix><name>``; a ``key`` takes the name's place there."""

    def __init__(self, sheet: "Sheet", prefix: str, of: Declaration | None) -> None:
        self.sheet, self._prefix, self._of = sheet, prefix, of

    def input(
        self, name: str, label: Label, accepts: Any, sample: Any = None, *, key: str = "", **options: Any
    ) -> Input:
        self[name] = self.sheet.input(self._prefix + (key or name), label, accepts, sample, **options)
        return self[name]

    def ask(
        self, name: str, label: Label, sample: Any = None, symbol: str | None = None, **options: Any
    ) -> Input:
        """An input of the kind that the form's function or record declares for the name."""
        return self.input(name, label, kinds_of(self._of)[name], sample, symbol=symbol, **options)


class Cases:
    """Rows with a value for each case, under the key ``<prefix><key>_<case>``. The options are a sheet's."""

    def __init__(
        self, sheet: "Sheet", headings: Mapping[str, Label], span: int, prefix: str, of: Declaration | None
    ) -> None:
        self._sheet, self._cases, self._headings = sheet, tuple(headings), tuple(headings.values())
        self._span, self._prefix, self._of = span, prefix, of
        self.inputs: Named[ByCase[Input]] = Named()
        self.head()

    def head(self) -> None:
        """Write the headings, which rows need again after anything else has come between."""
        self._sheet._head(self._headings, self._span)

    def at(self, case: str) -> Named[Input]:
        return in_case(case, self.inputs)

    def input(
        self,
        name: str,
        label: Label,
        accepts: Any,
        samples: Any = None,
        *,
        key: str = "",
        defaults: Sequence[Any] = (),
        **options: Any,
    ) -> ByCase[Input]:
        """``samples`` has one for each case, or is the one of them all."""
        samples = samples if isinstance(samples, tuple | list) else [samples] * len(self._cases)
        keys = (f"{self._prefix}{key or name}_{case}" for case in self._cases)
        keyed = dict(zip(keys, samples, strict=True))
        inputs = self._sheet._inputs(
            keyed, label, accepts, self._headings, defaults, span=self._span, **options
        )
        self.inputs[name] = ByCase(zip(self._cases, inputs, strict=True))
        return self.inputs[name]

    def ask(
        self, name: str, label: Label, samples: Any = None, symbol: str | None = None, **options: Any
    ) -> ByCase[Input]:
        return self.input(name, label, kinds_of(self._of)[name], samples, symbol=symbol, **options)

    def value(self, key: str, label: Label, values: Mapping[str, Operand], **options: Any) -> ByCase[Value]:
        """A case that ``values`` lacks stays blank."""
        keyed = {
            self._cases.index(case): (f"{self._prefix}{key}_{case}", value_of(value))
            for case, value in values.items()
        }
        cells = self._sheet._values(keyed, len(self._cases), label, span=self._span, **options)
        return ByCase(zip(values, cells, strict=True))

    def result(
        self, calls: Mapping[str, Call] | Call, item: str, label: Label, *, key: str = "", **options: Any
    ) -> ByCase[Value]:
        """The item of each case's call or, of one call, the items ``<item>_<case>``."""
        unit = options.pop("unit", None)
        if isinstance(calls, Call):
            values = {case: calls.item(f"{item}_{case}", unit=unit) for case in self._cases}
        else:
            values = {case: call.item(item, unit=unit) for case, call in calls.items()}
        return self.value(key or item, label, values, **options)

    def results(self, calls: Mapping[str, Call], labels: Mapping[str, Label], **options: Any) -> None:
        for item, label in labels.items():
            self.result(calls, item, label, **options)

    def showing(
        self, calls: Mapping[str, Call] | Call, prefix: str = "", **looks: Any
    ) -> Results[ByCase[Value]]:
        return Results(partial(self.result, calls), prefix, looks)
