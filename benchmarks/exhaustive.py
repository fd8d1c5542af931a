"""The smallest custom set of one type, by rating every size in turn, with none of the search's shortcuts."""

from typing import Any

from advisor.calc.proportions import usual_pinion_teeth
from advisor.design.existing import Library, named_set
from advisor.design.finalist import judge_set
from advisor.design.gearset import plain_cones
from advisor.design.search import well_proportioned
from advisor.design.strength import Required
from advisor.inputs.inquiry import Inquiry
from advisor.knowledge.catalogs import load_catalogs
from advisor.knowledge.inquiries import read_inquiry
from advisor.knowledge.rulebase import load_rules
from advisor.knowledge.teeth import teeth_table

_THICKNESS = (0.0, 0.025, -0.025, 0.05, -0.05, 0.075, -0.075, 0.1, -0.1)


def smaller_set(inquiry: dict[str, Any], below: float, above: float) -> tuple[int, int, float] | None:
    """Teeth and module of a set that meets the default rules, with a gear's diameter between these two, if any does."""
    library = Library(load_rules("design"), load_catalogs())
    read, table = read_inquiry(inquiry), teeth_table()
    job = library.job(read, checking=False)
    slack = 1 + job.outcome.number("ratio_tolerance") + 1e-6
    for module in table.standard_modules(read.system):
        for z1 in range(13 if read.gears.type == "zerol" else 12, 61):
            for z2 in range(max(z1, int(above / module) + 1), min(201, int(below / module) + 1)):
                usual = round(float(usual_pinion_teeth(z1 * module, z2 / z1)))
                near = usual - table.search.teeth_below_usual <= z1 <= max(usual, 12) + table.search.teeth_above_usual
                if near and 1 / slack <= z2 / z1 / job.duty.ratio <= slack and _holds(library, read, z1, z2, module):
                    return z1, z2, module
    return None


def _holds(library: Library, inquiry: Inquiry, z1: int, z2: int, module: float) -> bool:
    job = library.job(inquiry, checking=False)
    widest = min(0.3 * plain_cones(job, z1, z2, module).number("R_e2"), 10 * module)
    if (inquiry.offset or 0) > (0.125 if inquiry.driven_machine == "heavy_shock" else 0.25) * z2 * module:
        return False
    for face in {float(teeth_table().round_face(widest * share, inquiry.system)) for share in (1, 0.95, 0.9, 0.8)}:
        for thickness in _THICKNESS:
            sizes = {"pinion_teeth": z1, "gear_teeth": z2, "module": module, "face_width": face}
            keys = {f"gears.{key}": value for key, value in (sizes | {"thickness_modification": thickness}).items()}
            fixed = library.job(inquiry.changed(keys), checking=False)
            finalist = judge_set(fixed, named_set(fixed, library.catalogs))
            choices = finalist.gears.choices
            margin = finalist.strength.margin(Required.targets(choices))[0]
            if margin >= 1 and well_proportioned(finalist.sheet, choices) and not finalist.rejected:
                return True
            if margin < 0.75:  # No thickness makes up for that.
                break
    return False
