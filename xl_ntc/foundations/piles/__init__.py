"""Round concrete piles under a rigid cap (NTC 2018 §6.4.3, §7.2.5 and §7.11.5.3.2)."""
