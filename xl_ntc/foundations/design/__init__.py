"""Proposing the sizes and bars of pads. It holds no rule of the code: their checks judge each offer."""
