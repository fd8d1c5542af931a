"""The work on one row, which may be done in another process."""

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from advisor import api
from advisor.common.documents import Document
from advisor.common.errors import Fault, InputError, SetupError
from advisor.common.files import write_whole
from advisor.results.recommendation import Recommendation

Cell = str | int | float | None

PREFIX = "result."
_OF_DESIGN = (
    "type", "source", "catalog", "part", "pinion_teeth", "gear_teeth", "ratio", "module_mm", "diametral_pitch",
    "face_width_mm", "pinion_hand", "finish",
)  # fmt: skip
COLUMNS = (
    "status", "error", "summary", *_OF_DESIGN, "gear_outside_diameter_mm", "pinion_material", "gear_material",
    "pitting_safety", "bending_safety", "capacity_nm", "pinion_torque_nm", "application_factor", "warnings",
    "assumptions", "pdf",
)  # fmt: skip


@dataclass(frozen=True)
class Job:
    """What is asked for every row."""

    check: bool = False
    rules: tuple[Path, ...] = ()
    catalogs: tuple[Path, ...] = ()
    house: Path | None = None
    full: bool = False
    json: bool = False
    pdf_folder: Path | None = None


class Answer(NamedTuple):
    cells: dict[str, Cell]
    json: str = ""
    faults: tuple[Fault, ...] = ()

    @classmethod
    def refusal(cls, *faults: Fault) -> "Answer":
        return cls({"status": "error"}, faults=faults)


def answer(job: Job, number: int, inquiry: Document) -> Answer:
    """Whatever goes wrong in one row stays in that row; only a fault of the set-up stops the run."""
    try:
        run = api.check if job.check else api.advise
        full = job.full or job.pdf_folder is not None
        result = run(inquiry, rules=job.rules, catalogs=job.catalogs, house=job.house, full=full)
        cells = _cells(result)
        if job.pdf_folder:
            from advisor.report import render_pdf

            path = job.pdf_folder / f"row-{number:04d}.pdf"  # Nothing that a cell holds ever chooses a path.
            write_whole(path, render_pdf(result))
            cells["pdf"] = str(path)
        return Answer(cells, result.model_dump_json() if job.json else "")
    except InputError as error:
        return Answer.refusal(*error.faults)
    except SetupError:
        raise
    except Exception as error:
        return Answer.refusal(Fault(f"could not be worked out, through a fault in this program: {error!r:.200}"))


def _cells(result: Recommendation) -> dict[str, Cell]:
    cells: dict[str, Cell] = {
        "status": result.status,
        "summary": result.headline,
        "pinion_torque_nm": result.duty.pinion_torque_nm,
        "application_factor": result.duty.application_factor,
        "warnings": " | ".join(warning.text for warning in result.warnings),
        "assumptions": " | ".join(f"{each.field} = {each.value}" for each in result.assumptions),
    }
    if design := result.design:
        cells |= {name: getattr(design, name) for name in _OF_DESIGN}
        cells |= {
            "gear_outside_diameter_mm": design.geometry.gear.outside_diameter_mm,
            "pinion_material": design.pinion_material.name,
            "gear_material": design.gear_material.name,
            "pitting_safety": design.rating.min_pitting_safety,
            "bending_safety": design.rating.min_bending_safety,
            "capacity_nm": design.rating.capacity_nm,
        }
    return {name: round(value, 4) if isinstance(value, float) else value for name, value in cells.items()}
