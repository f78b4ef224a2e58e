"""Concrete stairs: a folded slab, or cantilever steps on a knee beam."""
