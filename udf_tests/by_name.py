"""Calls of sheet functions with their optional arguments by name."""

import xl_ntc
from xl_ntc.catalog import parameter_names


def call(function, *cells, **named):
    return xl_ntc.call(
        function, *cells, *(named.get(name) for name in parameter_names(function)[len(cells) :])
    )
