"""Earth pressure, and cantilever and gravity retaining walls by NTC 2018 (§6.5, §7.11.6)."""
