"""The stock sets that suit an inquiry, each rated by its own catalogue and then independently."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from advisor.design.catalog_rating import rate_by_catalog
from advisor.design.finalist import Finalist, catalog_load, judge_set
from advisor.design.gearset import Choices, GearSet, geometry_of, meets_ratio, pinion_hand
from advisor.design.job import Job
from advisor.design.members import stated, stock_materials, weaker
from advisor.design.strength import Required, Strength
from advisor.knowledge.catalogs import Catalog, StockSet
from advisor.knowledge.materials import UNRATED, Named, find_material

_SAME_SIZE = 0.005
"""Two printed figures for one size differ by up to this share."""
_CUT_TO_ORDER = (
    "profile_shift", "thickness_modification", "taper", "addendum_angle", "dedendum_angle", "depth_factor",
    "clearance_factor", "backlash", "transverse_backlash", "cutting", "cutter_radius", "blade_groups",
    "tool_edge_radius", "pinion_tool_edge_radius", "gear_tool_edge_radius", "profile_crowning", "material_quality",
    "hardness", "pinion_hardness", "gear_hardness",
)  # fmt: skip
"""What no catalogue promises."""
_MOST_TRIED = 30


class StockResult(NamedTuple):
    best: Finalist | None
    """The smallest that holds; or one a little larger, for its type and hand, or as the house's own."""
    lost: list[Finalist]
    """The nearest that do not: the smallest that each catalogue would itself have chosen, or its largest."""
    larger: Sequence[StockSet] = ()
    """Those above the best that the independent rating passes."""


def on_offer(job: Job, catalogs: Sequence[Catalog]) -> list[StockSet]:
    """The sets of the right ratio and angle that keep all that the inquiry fixes, the smallest first."""
    asked = job.inquiry.gears
    if job.outcome.facts.get("offset") != 0 or asked.source == "custom":
        return []
    only_stock = job.facts.get("asked_source") == "stock" or job.checking
    tolerance = float(job.outcome.facts.get("ratio_tolerance", math.inf))
    ratio, angle = job.duty.ratio, job.outcome.number("shaft_angle")
    sets = [
        each
        for catalog in catalogs
        if asked.catalog in (None, catalog.id)
        for each in catalog.sets
        if (asked.part or meets_ratio(each.ratio, ratio, tolerance))
        and each.shaft_angle == angle
        and keeps(job, each)
        and (only_stock or _promises(job, each))
    ]
    return sorted(sets, key=lambda each: (each.gear_teeth * each.module, each.pinion_teeth))


def keeps(job: Job, stock: StockSet) -> bool:
    """Whether the set is all that `gears:` fixes. A figure that its catalogue lacks may be anything."""
    asked = job.inquiry.gears
    named = find_material(stock.material)
    kinds = {each.kind for each in _asked_materials(job)}
    exact = {name: getattr(asked, name) for name in ("part", "type", "finish", "pinion_teeth", "gear_teeth")}
    exact["pinion_hand"] = asked.pinion_hand
    if asked.pinion_hand and stock.type == "straight":
        return False
    near = {"module": asked.outer_module, "face_width": asked.face_width}
    near |= {"pressure_angle": asked.pressure_angle, "spiral_angle": asked.spiral_angle}
    near["accuracy_grade"] = job.facts.get("accuracy_grade") if stock.accuracy_grade else None
    if asked.gear_pitch_diameter:
        near["module"] = asked.gear_pitch_diameter / stock.gear_teeth
    return (
        all(None in (wanted, getattr(stock, name)) or wanted == getattr(stock, name) for name, wanted in exact.items())
        and all(
            wanted is None or name in stock.assumed or math.isclose(wanted, getattr(stock, name), rel_tol=_SAME_SIZE)
            for name, wanted in near.items()
        )
        and (named is not None and named.kind != UNRATED and kinds <= {named.kind})
    )


def _promises(job: Job, stock: StockSet) -> bool:
    """Whether its catalogue states all that is fixed. Unless stock is asked for, a wish is not taken for a fact."""
    asked, own = job.inquiry.gears, find_material(stock.material)
    unstated = [name for name in ("finish", "accuracy_grade") if getattr(stock, name) is None]
    fixed = [name for name in (*_CUT_TO_ORDER, *unstated, *stock.assumed) if getattr(asked, name, None) is not None]
    return not fixed and all(each.grade is None or each == own for each in _asked_materials(job))


def _asked_materials(job: Job) -> list[Named]:
    return [found for each in stated(job.inquiry.gears) if each.name and (found := find_material(each.name))]


def gears_of(job: Job, stock: StockSet) -> GearSet:
    """The stock set, with whatever the inquiry adds where the catalogue is silent."""
    asked = job.inquiry.gears
    quality = job.outcome.text("material_quality")
    materials = stock_materials(asked, stock, quality)
    own = {"finish": stock.finish, "accuracy_grade": stock.accuracy_grade, "pressure_angle": stock.pressure_angle}
    own["spiral_angle"] = stock.spiral_angle if stock.type == "spiral" else None
    fixed = {
        name: value
        for name, value in own.items()
        if value is not None and not (name in stock.assumed and name in job.facts)
    }
    outcome = job.judge(gear_type=stock.type, source="stock", material=weaker(materials).kind, **fixed)
    face = asked.face_width if asked.face_width and "face_width" in stock.assumed else stock.face_width
    hand = stock.pinion_hand or pinion_hand(job, stock.type)
    sizes = float(stock.pinion_teeth), float(stock.gear_teeth), stock.module, face
    return GearSet(stock.type, Choices.of(outcome), *sizes, hand, *materials, stock=stock, fixed=tuple(fixed.items()))


def select_stock(job: Job, catalogs: Sequence[Catalog]) -> StockResult:
    sets = on_offer(job, catalogs)
    holds = dict(_independent_verdicts(job, sets))
    passing = (each for each in sets if holds[each] and _own_verdict(job, each))
    best = None
    lost: list[Finalist] = []
    for stock in islice(passing, _MOST_TRIED):
        finalist = judge_set(job, gears_of(job, stock))
        if not (finalist.fails or finalist.rejected):
            best = _better_suited(job, finalist, passing, {each.id for each in catalogs if each.house})
            break
        lost = lost or [finalist]
    told = {each.gears.stock for each in lost}
    nearest = _nearest(job, [each for each in sets if not best or each.gear_teeth * each.module < finalist.diameter])
    lost += [judge_set(job, gears_of(job, each)) for each in nearest if each not in told]
    larger = [each for each in sets if best and holds[each] and each.gear_teeth * each.module > best.diameter]
    return StockResult(best, lost, larger)


def _better_suited(job: Job, smallest: Finalist, larger: Iterator[StockSet], own: set[str]) -> Finalist:
    """The smallest set, unless the rules rank one of another type or hand above it, or one of the house's as high."""

    def make(stock: StockSet) -> tuple[str, str | None, bool]:
        return stock.type, stock.pinion_hand or pinion_hand(job, stock.type), stock.catalog in own

    def rank(finalist: Finalist) -> tuple[float, bool]:
        preference = finalist.told(size_against_custom=finalist.diameter / smallest.diameter).outcome.number(
            "preference"
        )
        return preference, not (preference == 0 and finalist.facts["catalog"] in own)

    assert smallest.gears.stock
    tried, least = {make(smallest.gears.stock)}, rank(smallest)
    for stock in larger if least[0] > 0 or (own and least[1]) else ():
        if make(stock) not in tried:
            tried.add(make(stock))
            other = judge_set(job, gears_of(job, stock))
            if not (other.fails or other.rejected) and rank(other) < least:
                return other
    return smallest


def _nearest(job: Job, sets: list[StockSet]) -> list[StockSet]:
    """Of each catalogue, the smallest that its own procedure passes, or else its largest."""
    nearest: dict[str, StockSet] = {}
    chosen: set[str] = set()
    for stock in sets:
        if stock.catalog not in chosen:
            nearest[stock.catalog] = stock
            if stock.procedure != "none" and _own_verdict(job, stock):
                chosen.add(stock.catalog)
    return list(nearest.values())


def _own_verdict(job: Job, stock: StockSet) -> bool:
    verdict = rate_by_catalog(stock, catalog_load(job.at_ratio(stock.ratio), job.outcome))
    return verdict is None or verdict.holds


def _independent_verdicts(job: Job, sets: list[StockSet]) -> Iterator[tuple[StockSet, bool]]:
    """Sets that differ only in size are rated together, as one array."""
    families: dict[tuple[Any, ...], list[StockSet]] = defaultdict(list)
    for each in sets:
        make = each.catalog, each.type, each.material, each.hardness, each.finish, each.accuracy_grade
        families[*make, each.pressure_angle, each.spiral_angle, each.pinion_hand].append(each)
    for family in families.values():
        sizes: dict[str, Any] = {
            name: np.array([getattr(each, name) for each in family], dtype=float)
            for name in ("pinion_teeth", "gear_teeth", "module", "face_width")
        }
        if job.inquiry.gears.face_width:
            sizes["face_width"][:] = job.inquiry.gears.face_width
        gears = replace(gears_of(job, family[0]), **sizes)
        margin = Strength(job, gears, geometry_of(job, gears)).margin(Required.floors(gears.choices))
        fits = gears.gear_diameter <= (job.inquiry.max_gear_diameter or np.inf) * (1 + _SAME_SIZE)
        yield from zip(family, ((margin >= 1) & fits).tolist(), strict=True)
