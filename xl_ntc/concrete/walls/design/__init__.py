"""Proposing the bars of a wall. It holds no rule of the code: the checks of the walls judge each offer."""
