"""Why there was no set to rate at all: the limit that left no size, or no stock set."""

from dataclasses import replace

from advisor.common.units import format_quantity
from advisor.design.candidates import Latitude, all_sizes, tooth_pairs
from advisor.design.existing import Library
from advisor.design.gearset import Choices
from advisor.design.job import Job
from advisor.design.stock import on_offer
from advisor.inputs.gears import Gears
from advisor.knowledge.teeth import teeth_table

_WIDEST = Latitude(any_teeth=True, any_module=True, few_teeth=True, rough_proportions=True)


def no_size(job: Job, gear_type: str) -> tuple[str, str]:
    """The rule, and what it says of this inquiry."""
    asked, room = job.inquiry.gears, job.inquiry.max_gear_diameter
    choices = Choices.of(job.judge(gear_type=gear_type, source="custom"))
    if not len(tooth_pairs(job, choices.fewest_pinion_teeth or choices.least_pinion_teeth)[0]):
        pairs = f"of up to {teeth_table().search.most_gear_teeth} teeth"
        if asked.pinion_teeth or asked.gear_teeth:
            pairs = "with the tooth number that is fixed"
        slack = job.outcome.number("ratio_tolerance")
        meets = f"comes within {job.outcome.show('ratio_tolerance')} of" if slack else "has exactly"
        return "duty.ratio-tolerance", f"No pair {pairs} {meets} a ratio of {job.duty.ratio:.6g}."
    if room and (found := _too_little_room(job, gear_type, choices, room)):
        return found
    fits = "fits, " if room else ""
    return (
        "teeth.top-land",
        f"No set was found that {fits}keeps all that the inquiry fixes and has teeth of sound form.",
    )


def _too_little_room(job: Job, gear_type: str, choices: Choices, room: float) -> tuple[str, str] | None:
    def needs(what: str, diameter: float) -> str:
        needed, fits = (format_quantity(each, "length", job.system) for each in (diameter, room))
        return f"{what} a gear with a pitch diameter of at least {needed}, and only {fits} will fit."

    for_offset = (job.inquiry.offset or 0.0) / (choices.most_offset_share or 1.0)
    if for_offset >= room:
        return "hypoid.offset-limit", needs("This offset needs", for_offset)
    sizes = all_sizes(_with(job, "max_gear_diameter", None), gear_type, choices, _WIDEST)
    if sizes.total and (smallest := float(sizes.gear_diameter[0])) >= room:
        return "verdict.too-large", needs("The ratio and all that the inquiry fixes need", smallest)
    return None


def no_stock(job: Job, library: Library) -> str:
    """Whether it is the layout that the catalogues lack, or what `gears:` fixes."""
    catalog = job.inquiry.gears.catalog
    lacks = f'The catalogue "{catalog}" has no set' if catalog else "No catalogue has a set"
    if job.outcome.facts.get("offset") != 0:
        return f"{lacks} with an offset."
    if on_offer(_with(job, "gears", Gears.model_construct(catalog=catalog)), library.catalogs):
        return f"{lacks} of this ratio that is known to be all that the inquiry fixes."
    return f"{lacks} of this ratio and shaft angle."


def _with(job: Job, key: str, value: object) -> Job:
    return replace(job, inquiry=job.inquiry.changed({key: value}))
