"""From an observation to a diagnosis. Causes and corrections are rules; amounts come from the calculation core."""

from advisor.troubleshooting.diagnosis import diagnose

__all__ = ["diagnose"]
