"""The seismic action: limit states, spectra and the behaviour factor (Pisa report, §3.5)."""

from xl_ntc.templates.kit import Part
from xl_ntc.templates.seismic.action import Action, Site, add_action
from xl_ntc.templates.seismic.spectra import add_spectra

__all__ = ["Action", "Site", "add_sheets"]


def add_sheets(part: Part, *, municipality_is_shared: bool = False) -> Action:
    """With ``municipality_is_shared``, other sheets use the municipality whatever the hazard's source."""
    action = add_action(part, municipality_is_shared=municipality_is_shared)
    add_spectra(part, action)
    return action
