"""Rate the set that an inquiry names."""

from advisor.cli.advise import configure, run

__all__ = ["configure", "run"]
