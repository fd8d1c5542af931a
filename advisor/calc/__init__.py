"""The calculation core: formulas only, with no I/O and no judgement."""
