"""The smallest custom set of each type that stands when it is rated alone and judged by the rules."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from advisor.design.candidates import Latitude, latitudes
from advisor.design.finalist import Finalist, judge_set
from advisor.design.gearset import GearSet
from advisor.design.job import Facts, Job
from advisor.design.search import Miss, Search, well_proportioned
from advisor.knowledge.materials import strongest_material
from advisor.knowledge.teeth import teeth_table
from advisor.results.design import GearType

_MOST_JUDGED = 150
_USUAL = Latitude()


@dataclass
class Contest:
    """How one type fared: its smallest set that stands, those behind it, and the first that the rules turned down."""

    best: Finalist | None = None
    others: Iterator[GearSet] = iter(())
    turned_down: Finalist | None = None
    nearest_miss: Miss | None = None


def custom_contests(job: Job, types: list[GearType]) -> dict[str, Contest]:
    """The defaults are left, the strongest material taken, and the teeth ground, only if no type qualifies without."""
    search, strongest = teeth_table().search, strongest_material()
    makes: list[Facts] = [{}]
    if "asked_material" not in job.facts and job.outcome.text("material") != strongest:
        makes.append({"material": strongest})
    lost: dict[str, Contest] = {}

    def nearest(otherwise: float) -> float:
        return max((each.nearest_miss.margin for each in lost.values() if each.nearest_miss), default=otherwise)

    def attempts() -> Iterator[tuple[Latitude, Facts]]:
        for latitude in latitudes(job):
            if not (latitude.other_angles or latitude.any_module) or nearest(1.0) >= search.other_form_from:
                yield from ((latitude, make) for make in makes)
        if "finish" not in job.facts and nearest(0.0) >= search.grinding_from:
            for latitude in dict.fromkeys(each._replace(other_angles=False) for each in latitudes(job)):
                yield latitude, makes[-1] | {"finish": "ground"}

    for latitude, make in attempts():
        contests = _contests(job, types, latitude, make)
        if any(each.best for each in contests.values()):
            return contests
        for name, each in contests.items():
            kept = lost.setdefault(name, each)
            kept.turned_down = kept.turned_down or each.turned_down
            misses = filter(None, (kept.nearest_miss, each.nearest_miss))
            kept.nearest_miss = max(misses, key=lambda miss: miss.margin, default=None)
    return lost


def _contests(job: Job, types: list[GearType], latitude: Latitude, facts: Facts) -> dict[str, Contest]:
    contests: dict[str, Contest] = {}
    for gear_type in types:
        if gear_type == "straight" and len(types) > 1 and facts.get("finish") == "ground":
            contests[gear_type] = Contest()  # Few makers grind straight teeth.
            continue
        if gear_type == "spiral" and "straight" in types:
            straight = contests["straight"].best or contests["straight"].turned_down
            wanted = (straight.outcome if straight else job.outcome).facts.get("preferred_type")
            if wanted == "zerol":
                contests["zerol"] = contest(job, "zerol", latitude, facts)
            if not any(each.best and _is_preferred(each.best) for each in contests.values()):
                job = job.with_facts(straight_set_lost=True)
        elif len(types) == 1 and gear_type != "hypoid":
            job = job.with_facts(type_fixed=True)
        contests[gear_type] = contest(job, gear_type, latitude, facts)
    return contests


def contest(job: Job, gear_type: GearType, latitude: Latitude = _USUAL, facts: Facts | None = None) -> Contest:
    search = Search(job, gear_type, facts)
    result = Contest(others=search.sets(latitude))
    for gears in islice(result.others, _MOST_JUDGED):
        finalist = judge_set(job, gears)
        if finalist.rejected or (finalist.ratable and finalist.fails):
            result.turned_down = result.turned_down or finalist
        elif stands(finalist, latitude):
            result.best = with_departures(finalist)
            break
    result.nearest_miss = search.nearest_miss
    return result


def stands(finalist: Finalist, latitude: Latitude = _USUAL) -> bool:
    """Whether it still holds, now that it is rated with its own finish and oil."""
    choices = finalist.gears.choices
    sound = latitude.rough_proportions or well_proportioned(finalist.sheet, choices)
    return bool(sound and not finalist.fails and finalist.strength.margin(latitude.required(choices))[0] >= 1)


def with_departures(finalist: Finalist) -> Finalist:
    """Judged again, knowing where it leaves the defaults."""
    gears, asked, table = finalist.gears, finalist.job.inquiry.gears, teeth_table()
    fixed, usual = dict(gears.fixed), finalist.facts["usual_pinion_teeth"]
    least = gears.choices.least_pinion_teeth or 0
    found = [
        f"a {name.replace('_', ' ')} of {fixed[name]:g}°"
        for name in ("pressure_angle", "spiral_angle")
        if name in fixed
    ]
    if "material" in fixed and "asked_material" not in finalist.job.facts:
        found.append("carburized teeth")
    if fixed.get("finish") == "ground":
        found.append("ground flanks")
    if not (
        asked.outer_module or asked.gear_pitch_diameter or gears.module in table.standard_modules(finalist.job.system)
    ):
        found.append("a pitch that is not a standard one")
    if not (asked.pinion_teeth or asked.gear_teeth) and gears.pinion_teeth < least:
        found.append(f"only {gears.pinion_teeth:g} pinion teeth, where {max(usual, least):g} are usual")
    return finalist.told(off_defaults=" and ".join(found)) if found else finalist


def _is_preferred(finalist: Finalist) -> bool:
    return finalist.outcome.facts.get("preferred_type") == finalist.gears.type
