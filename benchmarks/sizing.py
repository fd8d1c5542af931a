"""The long seeded run of `advise`, and its sets against an exhaustive search."""

from collections import Counter
from typing import Any

import advisor
from advisor.results.recommendation import Recommendation
from benchmarks.exhaustive import smaller_set
from benchmarks.figures import Figure
from benchmarks.seeded import seeded_inquiry


def changed(inquiry: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    """A nested inquiry with a remedy's dotted keys put in."""
    result = {key: dict(value) if isinstance(value, dict) else value for key, value in inquiry.items()}
    for key, value in changes.items():
        group, _, name = key.rpartition(".")
        (result.setdefault(group, {}) if group else result)[name] = value
    return result


def is_sound(inquiry: dict[str, Any], result: Recommendation) -> bool:
    """Every set offered passes `check`; a refusal has a reason, and its remedies work."""
    if result.design is None:
        works = (advisor.advise(changed(inquiry, remedy.changes)).design for remedy in result.remedies)
        return bool(result.rejected and result.remedies) and all(works)
    verdicts = (advisor.check(inquiry | {"gears": each.gears}).status for each in (result.design, *result.alternatives))
    return result.status != "fails" and all(status in ("ok", "caution") for status in verdicts)


def is_near_smallest(inquiry: dict[str, Any]) -> bool | None:
    """For the type and material that are recommended. None where there is no set, or its mounting chose it."""
    result = advisor.advise(inquiry | {"gears": {"source": "custom"}})
    if result.design is None or any(reason.rule == "ranking.room-to-mount" for reason in result.reasons):
        return None
    gears = {"source": "custom", "type": result.design.type, "material": result.design.material}
    diameter = result.design.geometry.gear.pitch_diameter_mm
    return smaller_set(inquiry | {"gears": gears}, diameter / 1.03, diameter / 1.6) is None


def run() -> list[Figure]:
    statuses: Counter[str] = Counter()
    unsound = 0
    for inquiry in map(seeded_inquiry, range(300)):
        result = advisor.advise(inquiry)
        statuses[result.status] += 1
        unsound += not is_sound(inquiry, result)
    compared = [verdict for seed in range(40) if (verdict := is_near_smallest(seeded_inquiry(seed))) is not None]
    return [
        *(Figure(f"Of 300 seeded inquiries: {status}", count, "") for status, count in sorted(statuses.items())),
        Figure("With a set that fails `check`, or a refusal without a working remedy", unsound, "", at_most=0),
        Figure("Compared with an exhaustive search", len(compared), "", at_least=30),
        Figure("With a set more than 3 % smaller in that search", compared.count(False), "", at_most=0),
    ]
