"""A building by its text. The last few are remembered, so that all the calls on one share its analyses."""

from dataclasses import replace
from functools import cached_property, lru_cache

from xl_ntc.analysis.frame_building.building import Building
from xl_ntc.analysis.frame_building.design_forces import design_frame
from xl_ntc.analysis.frame_building.seismic import Seismic
from xl_ntc.analysis.frame_building.text import Description, read
from xl_ntc.concrete.design.records import Frame
from xl_ntc.core import InputError


class Model:
    def __init__(self, description: Description) -> None:
        self.description = description

    @cached_property
    def building(self) -> Building:
        return _building(replace(self.description, earthquake=()))

    @cached_property
    def seismic(self) -> Seismic:
        if not self.description.earthquake:
            raise InputError("it has no earthquake: add one with FRAME_BUILDING_EARTHQUAKE", argument="model")
        return Seismic(self.building, self.description.earthquake[0])

    @cached_property
    def frame(self) -> Frame:
        return design_frame(self.seismic)


_building = lru_cache(maxsize=2)(Building)


@lru_cache(maxsize=4)
def model_of(text: str) -> Model:
    return Model(read(text))
