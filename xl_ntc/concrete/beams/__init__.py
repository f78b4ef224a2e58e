"""Continuous concrete beams: redistribution, sections, shear and deflection."""
