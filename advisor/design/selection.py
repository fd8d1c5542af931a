"""Each admissible type is sized first and judged afterwards; the rules then rank what is left."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice

from advisor.design.candidates import Latitude, latitudes
from advisor.design.finalist import Finalist, judge_set, with_mounting
from advisor.design.gearset import GearSet, plain_cones
from advisor.design.job import Facts, Job
from advisor.design.search import Miss, Search, well_proportioned
from advisor.design.stock import StockResult, select_stock
from advisor.design.strength import Required
from advisor.knowledge.catalogs import Catalog
from advisor.knowledge.teeth import teeth_table
from advisor.results.design import GearType
from advisor.results.findings import Reason

STRONGEST = "carburized_steel"
_MOST_JUDGED = 150
_USUAL = Latitude()
_HOPELESS = 0.33
"""No other angle or pitch makes a set three times as strong."""
_MOUNTING_TRIES, _ROOMIER = 4, 1.05


@dataclass
class Contest:
    """How one type fared: its smallest set that stands, those behind it, and the first that the rules turned down."""

    best: Finalist | None = None
    others: Iterator[GearSet] = iter(())
    turned_down: Finalist | None = None
    nearest_miss: Miss | None = None


@dataclass
class Selection:
    winner: Finalist | None = None
    custom: dict[str, Contest] = field(default_factory=dict)
    stock: StockResult = field(default_factory=lambda: StockResult(None, []))
    barred: list[Reason] = field(default_factory=list)
    """What rules out every set, whatever its size."""


def select(job: Job, catalogs: Sequence[Catalog], *, mounting: bool = True) -> Selection:
    if barred := beyond_the_methods(job):
        return Selection(barred=barred)
    selection = Selection(stock=select_stock(job, catalogs))
    if job.facts.get("asked_source") != "stock":
        selection.custom = custom_contests(job)
    finalists = sorted((contest.best for contest in selection.custom.values() if contest.best), key=_rank)
    if stock := selection.stock.best:
        if finalists:
            stock = stock.told(size_against_custom=stock.diameter / finalists[0].diameter)
            selection.stock = selection.stock._replace(best=stock)
        finalists = sorted([stock, *finalists], key=_rank)
    if finalists:
        selection.winner = _first_with_room(job, finalists, selection) if mounting else finalists[0]
    return selection


def beyond_the_methods(job: Job) -> list[Reason]:
    """The rejections that the inquiry alone brings, such as a crown gear or a material without data."""
    if job.outcome.facts.get("offset") != 0:
        return job.outcome.reasons("rejection")
    # The lowest ratio that is allowed is the furthest from a crown gear.
    lowest = max(1.0, job.duty.ratio / (1 + float(job.outcome.facts.get("ratio_tolerance", 0.0))))
    asked = job.inquiry.gears
    ratio = asked.gear_teeth / asked.pinion_teeth if asked.gear_teeth and asked.pinion_teeth else job.duty.ratio
    angles = [plain_cones(job, 1.0, each, 1.0).number("delta2") for each in (ratio, lowest)]
    if ratio == job.duty.ratio and angles[1] < 90 and not (asked.gear_teeth and asked.pinion_teeth):
        return job.outcome.reasons("rejection")
    return job.judge(gear_pitch_angle=angles[0]).reasons("rejection")


def admissible_types(job: Job) -> list[GearType]:
    asked = job.inquiry.gears
    if asked.type:
        return [asked.type]
    if job.inquiry.offset:
        return ["hypoid"]
    curved = bool(asked.cutting or asked.cutter_radius or asked.pinion_hand or asked.blade_groups)
    if asked.spiral_angle == 0:
        return ["zerol" if curved else "straight"]
    return ["spiral"] if curved or asked.spiral_angle else ["straight", "spiral"]


def custom_contests(job: Job) -> dict[str, Contest]:
    """The defaults are left, and the strongest material is taken, only if no type qualifies without."""
    free_material = "asked_material" not in job.facts and job.outcome.text("material") != STRONGEST
    materials: list[Facts] = [{}, {"material": STRONGEST}] if free_material else [{}]
    lost: dict[str, Contest] = {}
    for latitude in latitudes(job):
        if latitude.other_angles or latitude.any_module:
            nearest = max((each.nearest_miss.margin for each in lost.values() if each.nearest_miss), default=1.0)
            if nearest < _HOPELESS:
                continue
        for material in materials:
            contests = _contests(job, latitude, material)
            if any(each.best for each in contests.values()):
                return contests
            for name, each in contests.items():
                kept = lost.setdefault(name, each)
                kept.turned_down = kept.turned_down or each.turned_down
                misses = filter(None, (kept.nearest_miss, each.nearest_miss))
                kept.nearest_miss = max(misses, key=lambda miss: miss.margin, default=None)
    return lost


def _contests(job: Job, latitude: Latitude, facts: Facts) -> dict[str, Contest]:
    contests: dict[str, Contest] = {}
    types = admissible_types(job)
    for gear_type in types:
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
        elif _stands(finalist, latitude):
            result.best = finalist.told(off_defaults=_departures(finalist))
            break
    result.nearest_miss = search.nearest_miss
    return result


def _stands(finalist: Finalist, latitude: Latitude) -> bool:
    """Whether it still holds, now that it is rated with its own finish and oil."""
    choices = finalist.gears.choices
    required = Required.floors(choices) if latitude.no_reserve else Required.targets(choices)
    sound = latitude.rough_proportions or well_proportioned(finalist.sheet, choices)
    return bool(sound and not finalist.fails and finalist.strength.margin(required)[0] >= 1)


def _departures(finalist: Finalist) -> str | None:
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
    if not (
        asked.outer_module or asked.gear_pitch_diameter or gears.module in table.standard_modules(finalist.job.system)
    ):
        found.append("a pitch that is not a standard one")
    if not (asked.pinion_teeth or asked.gear_teeth) and gears.pinion_teeth < least:
        found.append(f"only {gears.pinion_teeth:g} pinion teeth, where {max(usual, least):g} are usual")
    return " and ".join(found) or None


def _is_preferred(finalist: Finalist) -> bool:
    return finalist.outcome.facts.get("preferred_type") == finalist.gears.type


def _rank(finalist: Finalist) -> tuple[float, float]:
    return finalist.outcome.number("preference"), finalist.diameter


def _first_with_room(job: Job, finalists: list[Finalist], selection: Selection) -> Finalist:
    """The first that can be mounted stiffly; if none of the nearest can, the first of all, in the usual style."""
    queue = chain.from_iterable(_with_larger(job, each, selection) for each in finalists)
    for finalist in islice(queue, _MOUNTING_TRIES):
        mounted = with_mounting(finalist, keep_style=False)
        restyled = mounted.gears.choices != finalist.gears.choices
        if mounted.mounted and not mounted.mounted.no_room and (not restyled or _keeps_reserve(mounted)):
            return mounted if finalist is finalists[0] else mounted.told(room_needed=finalists[0].diameter)
    return with_mounting(finalists[0], keep_style=True)


def _keeps_reserve(finalist: Finalist) -> bool:
    return finalist.teeth_hold and finalist.strength.margin(Required.targets(finalist.gears.choices))[0] >= 1


def _with_larger(job: Job, finalist: Finalist, selection: Selection) -> Iterator[Finalist]:
    yield finalist
    diameter = finalist.diameter
    for gears in () if finalist.gears.stock else selection.custom[finalist.gears.type].others:
        if gears.gear_diameter >= diameter * _ROOMIER:
            larger = judge_set(job.with_facts(**finalist.job.facts), gears)
            if larger.rejected:
                return
            if _stands(larger, _USUAL):
                diameter = larger.diameter
                yield larger.told(off_defaults=_departures(larger))
