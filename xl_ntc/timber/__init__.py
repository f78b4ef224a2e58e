"""Timber structures (§4.4)."""
