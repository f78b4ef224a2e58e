"""The reinforcement of a whole frame: its checks, its proposal and its schedule."""
