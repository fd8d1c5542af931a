"""Bevel Advisor: choose, rate, mount and set up bevel and hypoid gears.

Each name is imported when it is first used, so that a command loads only what it needs.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from advisor.api import advise, check, explain
    from advisor.common.errors import InputError, SetupError
    from advisor.inputs.inquiry import Inquiry
    from advisor.inputs.observation import Observation
    from advisor.interview import next_question
    from advisor.report import render_html, render_pdf
    from advisor.results.diagnosis import Diagnosis
    from advisor.results.recommendation import Recommendation
    from advisor.troubleshooting import diagnose

_HOMES = {
    "advise": "advisor.api",
    "check": "advisor.api",
    "explain": "advisor.api",
    "diagnose": "advisor.troubleshooting",
    "next_question": "advisor.interview",
    "render_html": "advisor.report",
    "render_pdf": "advisor.report",
    "Inquiry": "advisor.inputs.inquiry",
    "Observation": "advisor.inputs.observation",
    "Recommendation": "advisor.results.recommendation",
    "Diagnosis": "advisor.results.diagnosis",
    "InputError": "advisor.common.errors",
    "SetupError": "advisor.common.errors",
}
__all__ = [
    "Diagnosis",
    "InputError",
    "Inquiry",
    "Observation",
    "Recommendation",
    "SetupError",
    "advise",
    "check",
    "diagnose",
    "explain",
    "next_question",
    "render_html",
    "render_pdf",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'advisor' has no attribute {name!r}")
    return getattr(importlib.import_module(_HOMES[name]), name)
