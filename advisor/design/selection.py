"""Each admissible type is sized first and judged afterwards; the rules then rank what is left."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice

from advisor.design.contest import Contest, custom_contests, stands, with_departures
from advisor.design.finalist import Finalist, judge_set, with_mounting
from advisor.design.gearset import plain_cones
from advisor.design.job import Job
from advisor.design.stock import StockResult, gears_of, select_stock
from advisor.design.strength import Required
from advisor.knowledge.catalogs import Catalog
from advisor.knowledge.teeth import teeth_table
from advisor.results.design import GearType
from advisor.results.findings import Reason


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
        selection.custom = custom_contests(job, admissible_types(job))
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
    asked, ratio = job.inquiry.gears, job.duty.ratio
    if asked.gear_teeth and asked.pinion_teeth:
        ratio = lowest = asked.gear_teeth / asked.pinion_teeth
    else:
        lowest = max(1.0, ratio / (1 + float(job.outcome.facts.get("ratio_tolerance", 0.0))))
    # The lowest ratio that is allowed is the furthest from a crown gear. A hypoid's cones end where a bevel's do.
    nominal, least = (plain_cones(job, 1.0, each, 1.0).number("delta2") for each in (ratio, lowest))
    return (job.outcome if least < 90 else job.judge(gear_pitch_angle=nominal)).reasons("rejection")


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


def _rank(finalist: Finalist) -> tuple[float, float]:
    return finalist.outcome.number("preference"), finalist.diameter


def _first_with_room(job: Job, finalists: list[Finalist], selection: Selection) -> Finalist:
    """The first that can be mounted stiffly; if none of the nearest can, the first of all, in the usual style."""
    queue = chain.from_iterable(_with_larger(job, each, selection) for each in finalists)
    for finalist in islice(queue, teeth_table().search.mounting_tries):
        mounted = with_mounting(finalist, keep_style=False)
        restyled = mounted.gears.choices != finalist.gears.choices
        if mounted.mounted and not mounted.mounted.no_room and (not restyled or _keeps_reserve(mounted)):
            return mounted if finalist is finalists[0] else mounted.told(room_needed=finalists[0].diameter)
    first = with_mounting(finalists[0], keep_style=True)
    if first.gears.stock and _shaft_breaks(first):
        for stock in selection.stock.larger[: teeth_table().search.mounting_tries]:
            larger = judge_set(job, gears_of(job, stock))
            if not (larger.fails or larger.rejected or _shaft_breaks(larger := with_mounting(larger, keep_style=True))):
                return larger.told(room_needed=first.diameter)
    return first


def _shaft_breaks(finalist: Finalist) -> bool:
    """As on a stock pinion whose bore is too small."""
    return bool(finalist.facts.get("proposed_shaft_safety", 1) < 1)


def _keeps_reserve(finalist: Finalist) -> bool:
    return finalist.teeth_hold and finalist.strength.margin(Required.targets(finalist.gears.choices))[0] >= 1


def _with_larger(job: Job, finalist: Finalist, selection: Selection) -> Iterator[Finalist]:
    yield finalist
    diameter = finalist.diameter
    for gears in () if finalist.gears.stock else selection.custom[finalist.gears.type].others:
        if gears.gear_diameter >= diameter * teeth_table().search.roomier:
            larger = judge_set(job.with_facts(**finalist.job.facts), gears)
            if larger.rejected:
                return
            if stands(larger):
                diameter = larger.diameter
                yield with_departures(larger)
