"""Any of the three jobs by its name, for the front ends."""

from collections.abc import Sequence
from pathlib import Path

from advisor import api
from advisor.common.documents import Document
from advisor.knowledge.house import load_house
from advisor.knowledge.questions import Task
from advisor.results.diagnosis import Diagnosis
from advisor.results.recommendation import Recommendation
from advisor.troubleshooting import diagnose

Result = Recommendation | Diagnosis


def run_job(
    task: Task, document: Document, rules: Sequence[Path], catalogs: Sequence[Path], house: Path | None, *, full: bool
) -> Result:
    if task == "diagnose":
        diagnosis = diagnose(document, rules=rules, full=full)
        return diagnosis.model_copy(update={"house": load_house(file=house)}) if house else diagnosis
    job = api.check if task == "check" else api.advise
    return job(document, rules=rules, catalogs=catalogs, house=house, full=full)
