"""The stock sets that suit an inquiry, each rated by its own catalogue and then independently."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from advisor.design.catalog_rating import rate_by_catalog
from advisor.design.finalist import Finalist, catalog_load, judge_set
from advisor.design.gearset import CURVED, Choices, GearSet, geometry_of, member_materials, pinion_hand, weaker
from advisor.design.job import Job
from advisor.design.strength import Required, Strength
from advisor.knowledge.catalogs import Catalog, StockSet
from advisor.knowledge.materials import UNRATED, find_material

_SAME_SIZE = 0.005
"""Two printed figures for one size differ by up to this share."""
_CUT_TO_ORDER = ("profile_shift", "thickness_modification", "taper", "depth_factor", "cutter_radius", "hardness")
_MOST_TRIED = 30


class StockResult(NamedTuple):
    best: Finalist | None
    """The smallest that holds."""
    lost: list[Finalist]
    """The nearest that do not: the smallest that each catalogue would itself have chosen, or its largest."""


def on_offer(job: Job, catalogs: Sequence[Catalog]) -> list[StockSet]:
    """The sets of the right ratio and angle that keep all that the inquiry fixes, the smallest first."""
    asked = job.inquiry.gears
    if job.outcome.facts.get("offset") != 0 or asked.source == "custom":
        return []
    if job.facts.get("asked_source") != "stock" and any(getattr(asked, key) is not None for key in _CUT_TO_ORDER):
        return []
    slack = 1 + float(job.outcome.facts.get("ratio_tolerance", math.inf)) + 1e-6
    ratio, angle = job.duty.ratio, job.outcome.number("shaft_angle")
    sets = [
        each
        for catalog in catalogs
        if asked.catalog in (None, catalog.id)
        for each in catalog.sets
        if (asked.part or ratio / slack <= each.ratio <= ratio * slack)
        and each.shaft_angle == angle
        and keeps(job, each)
    ]
    return sorted(sets, key=lambda each: (each.gear_teeth * each.module, each.pinion_teeth))


def keeps(job: Job, stock: StockSet) -> bool:
    """Whether the set is all that `gears:` fixes. A figure that its catalogue lacks may be anything."""
    asked = job.inquiry.gears
    named = find_material(stock.material)
    kinds = {
        found.kind
        for name in (asked.material, asked.pinion_material, asked.gear_material)
        if name and (found := find_material(name))
    }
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


def gears_of(job: Job, stock: StockSet) -> GearSet:
    """The stock set, with whatever the inquiry adds where the catalogue is silent."""
    asked = job.inquiry.gears
    quality = job.outcome.text("material_quality")
    materials = member_materials(job, stock.material, quality, stock.hardness)
    own = {"finish": stock.finish, "accuracy_grade": stock.accuracy_grade, "pressure_angle": stock.pressure_angle}
    own["spiral_angle"] = stock.spiral_angle if stock.type == "spiral" else None
    fixed = {
        name: value
        for name, value in own.items()
        if value is not None and not (name in stock.assumed and name in job.facts)
    }
    outcome = job.judge(gear_type=stock.type, source="stock", material=weaker(materials).kind, **fixed)
    face = asked.face_width if asked.face_width and "face_width" in stock.assumed else stock.face_width
    hand = stock.pinion_hand or pinion_hand(job, stock.type) if stock.type in CURVED else None
    sizes = float(stock.pinion_teeth), float(stock.gear_teeth), stock.module, face
    return GearSet(stock.type, Choices.of(outcome), *sizes, hand, *materials, stock=stock, fixed=tuple(fixed.items()))


def select_stock(job: Job, catalogs: Sequence[Catalog]) -> StockResult:
    sets = on_offer(job, catalogs)
    holds = dict(_independent_verdicts(job, sets))
    best = None
    lost: list[Finalist] = []
    for stock in [each for each in sets if holds[each] and _own_verdict(job, each)][:_MOST_TRIED]:
        finalist = judge_set(job, gears_of(job, stock))
        if not (finalist.fails or finalist.rejected):
            best = finalist
            break
        lost = lost or [finalist]
    nearest: dict[str, StockSet] = {}
    chosen: set[str] = set()
    for stock in sets:
        if best and stock.gear_teeth * stock.module >= best.diameter:
            break
        if stock.catalog not in chosen:
            nearest[stock.catalog] = stock
            chosen |= {stock.catalog} if stock.procedure != "none" and _own_verdict(job, stock) else set()
    told = {each.gears.stock for each in lost}
    return StockResult(
        best, lost + [judge_set(job, gears_of(job, each)) for each in nearest.values() if each not in told]
    )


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
