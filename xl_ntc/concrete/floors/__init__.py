"""Latero-cemento floors (§4.1.9)."""
