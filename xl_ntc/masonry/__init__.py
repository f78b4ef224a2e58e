"""New and existing masonry (§4.5, §7.8 and §C8)."""
