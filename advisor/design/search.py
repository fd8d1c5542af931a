"""The search for a custom set of one type, on arrays: the sets that hold, the smallest first."""

import heapq
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from advisor.calc import forces, hypoid
from advisor.calc.sheet import Sheet
from advisor.design.candidates import Latitude, Sizes, all_sizes, angle_choices, near_usual_teeth
from advisor.design.gearset import Choices, GearSet, geometry_of, pinion_hand, spiral_angle
from advisor.design.job import Facts, Job
from advisor.design.members import custom_materials, weaker
from advisor.design.strength import Required, Strength
from advisor.engine.outcome import Outcome
from advisor.knowledge.teeth import teeth_table
from advisor.results.design import GearType

_PROBES = 80
_BELOW_PROBE, _ABOVE_PROBE, _NEXT_SPAN = 1.45, 1.06, 1.3
"""The smallest set lies this near the smallest probe that holds; beyond that the search goes on in spans."""
_MOST_STEPS, _DAMAGE_EXPONENT = 16, 8.74
_TRIAL_THICKNESS = 0.05
_SURELY = 1.1
"""A margin that is only estimated needs no rating of its own from here up."""


class _Band(NamedTuple):
    """What the rules say of all the sizes between two thresholds."""

    choices: Choices
    rejected_by: frozenset[str]


class Miss(NamedTuple):
    """The strongest set found that fits and does not hold. `margin` is about the share of the load that it takes."""

    margin: float
    gears: GearSet


class Search:
    """Of the sizes that a rule rejects outright, only the first that holds is offered, to show why it lost."""

    def __init__(self, job: Job, gear_type: GearType, facts: Facts | None = None) -> None:
        self.job = replace(job, duty=job.duty.condensed(_MOST_STEPS, _DAMAGE_EXPONENT))
        self.type = gear_type
        self.facts = facts or {}
        self.nearest_miss: Miss | None = None

    def sets(self, latitude: Latitude) -> Iterator[GearSet]:
        runs = [self._ascending(latitude, angles) for angles in angle_choices(self.job, self.type, latitude)]
        return heapq.merge(*runs, key=lambda gears: gears.gear_diameter)

    def _ascending(self, latitude: Latitude, angles: Facts) -> Iterator[GearSet]:
        fixed = self.facts | angles | self._material_facts()
        first = Choices.of(self._judge(fixed))
        sizes = all_sizes(self.job, self.type, first, latitude)
        if not sizes.total:
            return
        diameters = sizes.gear_diameter
        low, high = self._first_span(sizes, first, fixed, latitude)
        shown: set[str] = set()
        while low <= diameters[-1]:
            span = sizes.take(slice(*np.searchsorted(diameters, (low, high))))
            low, high = high, high * _NEXT_SPAN
            for band, index in self._bands(span, first, fixed):
                if not band.rejected_by:
                    yield from self._holding(span.take(index), band.choices, fixed, latitude)
                    continue
                if not band.rejected_by <= shown:
                    for gears in islice(self._holding(span.take(index), band.choices, fixed, latitude), 1):
                        shown |= band.rejected_by
                        yield gears
                largest = self._bands(sizes.take(slice(-1, None)), first, fixed)[0][0]
                if shown & band.rejected_by & largest.rejected_by:
                    return

    def _material_facts(self) -> Facts:
        asked = self.job.facts.get("asked_material")
        return {"material": weaker(custom_materials(self.job.inquiry.gears, asked, "mq")).kind} if asked else {}

    def _judge(self, fixed: Facts, **more: Any) -> Outcome:
        return self.job.judge(gear_type=self.type, source="custom", **fixed, **more)

    def _gears(self, sizes: Sizes, choices: Choices, fixed: Facts) -> GearSet:
        z1, z2, module, face, offset = sizes
        materials = custom_materials(self.job.inquiry.gears, choices.material, choices.material_quality)
        hand = pinion_hand(self.job, self.type)
        return GearSet(self.type, choices, z1, z2, module, face, hand, *materials, offset, fixed=tuple(fixed.items()))

    def _first_span(self, sizes: Sizes, choices: Choices, fixed: Facts, latitude: Latitude) -> tuple[float, float]:
        """The diameters between which the smallest set lies, if there is one, judged by a sparse sample."""
        usual = sizes.take(near_usual_teeth(self.job, self.type, choices, sizes, Latitude()))
        pool = usual if usual.total > _PROBES else sizes
        diameters = pool.gear_diameter
        steps = np.geomspace(diameters[0], diameters[-1], _PROBES)
        sample = pool.take(sorted(set(np.minimum(np.searchsorted(diameters, steps), pool.total - 1).tolist())))

        def margins(choices: Choices) -> Any:
            gears = self._gears(sample, choices, fixed)
            return Strength(self.job, gears, geometry_of(self.job, gears)).margin(latitude.required(choices))

        margin = margins(choices)
        # Its speed may bring a set a finer finish, with which a much smaller one holds.
        best = int(np.minimum(margin, 1).argmax())
        own = self._bands(sample.take(slice(best, best + 1)), choices, fixed)[0][0].choices
        if own != choices:
            margin = np.maximum(margin, margins(own))
        if (margin >= 1).any():
            probe = sample.gear_diameter[margin >= 1][0]
            return probe / _BELOW_PROBE, probe * _ABOVE_PROBE
        # Capacity grows about with the cube of the size, so far short of the load only the largest need be rated;
        # or, where a fixed face or cutter spoils the largest, the strongest.
        strongest = sample.gear_diameter[margin.argmax()] if margin.max() > 0 else diameters[-1]
        reach = np.clip(np.cbrt(_BELOW_PROBE**3 * (margin.max() or 1)), _ABOVE_PROBE, _BELOW_PROBE)
        return strongest / reach, strongest * _ABOVE_PROBE

    def _bands(self, span: Sizes, first: Choices, fixed: Facts) -> list[tuple[_Band, Any]]:
        """The span, split where a rule's threshold of speed or size is crossed."""
        if not span.total:
            return []
        speeds = self._pitch_line_speeds(self._gears(span, first, fixed))
        order = np.argsort(speeds)

        def band_at(place: int) -> _Band:
            index = order[place]
            outcome = self._judge(fixed, pitch_line_speed=speeds[index], gear_diameter=span.gear_diameter[index])
            rejections = (firing.rule.id for firing in outcome.fired if firing.rule.kind == "rejection")
            return _Band(Choices.of(outcome), frozenset(rejections))

        bands, start, last = [], 0, span.total - 1
        band = band_at(0)
        final = band_at(last) if last else band
        while band != final:
            inside, outside, beyond = start, last, final
            while outside - inside > 1:
                middle = (inside + outside) // 2
                found = band_at(middle)
                inside, outside, beyond = (middle, outside, beyond) if found == band else (inside, middle, found)
            bands.append((band, np.sort(order[start:outside])))
            start, band = outside, beyond
        return [*bands, (band, np.sort(order[start:]))]

    def _pitch_line_speeds(self, gears: GearSet) -> Any:
        diameter = gears.pinion_teeth * gears.module
        if self.type == "hypoid":  # Its pinion is enlarged, by about the method's own first estimate.
            with np.errstate(all="ignore"):
                cone = hypoid.delta_int2(gears.ratio, self.job.outcome.number("shaft_angle"))
                offset_angle = hypoid.eps_i(
                    gears.offset, cone, hypoid.r_m2(gears.gear_diameter, gears.face_width, cone)
                )
                diameter = diameter * np.nan_to_num(hypoid.K_1(spiral_angle(gears), offset_angle), nan=1.0)
        return forces.v_et(diameter, self.job.duty.top_speed * self.job.duty.scales(gears.ratio)[1])

    def _holding(self, sizes: Sizes, choices: Choices, fixed: Facts, latitude: Latitude) -> Iterator[GearSet]:
        sizes = sizes.take(near_usual_teeth(self.job, self.type, choices, sizes, latitude))
        if not sizes.total:
            return
        strength, margin = self._balanced(self._gears(sizes, choices, fixed), latitude.required(choices))
        admitted = strength.sheet["d_ae2"] <= (self.job.inquiry.max_gear_diameter or np.inf)
        if not latitude.rough_proportions:
            admitted &= well_proportioned(strength.sheet, choices)
        thickness = np.broadcast_to(strength.gears.thickness_modification, margin.shape)

        def one(index: int) -> GearSet:
            alone = self._gears(Sizes._make(float(column[index]) for column in sizes), choices, fixed)
            return replace(alone, thickness_modification=float(thickness[index]))

        short = np.where(admitted & (margin < 1), margin, 0.0)
        if short.max() > (self.nearest_miss.margin if self.nearest_miss else 0.0):
            self.nearest_miss = Miss(float(short.max()), one(int(short.argmax())))
        yield from map(one, _ranked(sizes, margin, np.flatnonzero(admitted & (margin >= 1)), self.job.duty.ratio))

    def _balanced(self, gears: GearSet, required: Required) -> tuple[Strength, Any]:
        """The sets with the thickness that gives both roots one safety, as far as the tips allow, and their margins.

        The roots must also keep their floor without it, so that a set named by its sizes alone passes `check`.
        """
        geometry = geometry_of(self.job, gears)
        geometry.keep("Z_MB", "rho_rel", "Y_BS", "Y_eps", "d_van1", "d_van2", "x_clear", "h_i1", "h_i2")
        even = Strength(self.job, gears, geometry)
        if self.job.inquiry.gears.thickness_modification is not None:
            return even, even.margin(required)
        trial = Strength(self.job, gears, geometry.changed(x_smn=_TRIAL_THICKNESS))
        most = teeth_table().search.most_thickness_modification
        tip = (gears.choices.least_top_land or 0) * geometry["m_mn"]
        with np.errstate(all="ignore"):
            before, after = (np.log(np.divide(*each.root_strengths)) for each in (even, trial))
            wanted = np.round(np.clip(_TRIAL_THICKNESS * before / (before - after), -most, most), 3)
            at_least, at_most = (
                _TRIAL_THICKNESS * (tip - even.sheet[name]) / (trial.sheet[name] - even.sheet[name])
                for name in ("s_amn1", "s_amn2")
            )
            allowed = np.clip(wanted, np.ceil(at_least * 1000) / 1000, np.floor(at_most * 1000) / 1000)
        gears = replace(gears, thickness_modification=np.nan_to_num(np.clip(allowed, -most, most)) + 0.0)
        balanced = Strength(self.job, gears, geometry.changed(x_smn=gears.thickness_modification))
        margin, root_floor = balanced.margin(required), Required(None, gears.choices.bending_floor)
        with np.errstate(all="ignore"):
            left = np.minimum(*even.root_strengths) / np.minimum(*balanced.root_strengths)
        if ((margin >= 1) & (balanced.margin(root_floor) * left < _SURELY)).any():
            unbalanced = even.margin(root_floor)
            margin = np.where(unbalanced < 1, np.minimum(margin, unbalanced), margin)
        return balanced, margin


def well_proportioned(sheet: Sheet, choices: Choices) -> Any:
    """No undercut, wide enough tips, and enough overlap."""
    tips = np.minimum(sheet["s_amn1"], sheet["s_amn2"]) / sheet["m_mn"]
    return (
        (sheet["x_clear"] >= 0)
        & (tips >= (choices.least_top_land or 0))
        & (sheet["eps_beta"] >= (choices.least_face_contact_ratio or 0))
    )


def _ranked(sizes: Sizes, margin: Any, admitted: Any, ratio: float) -> Iterator[int]:
    """The smallest gear first; between near equals, hunting teeth, then the truer ratio.

    A larger gear goes first only if it is also the stronger, so that more load never brings a smaller set.
    """
    diameter = np.round(sizes.gear_diameter, 6)
    left = admitted[np.lexsort((-margin[admitted], diameter[admitted]))].tolist()
    reach = 1 + teeth_table().search.near_equal

    def merit(index: int) -> tuple[bool, float, float, float]:
        z1, z2 = int(sizes.pinion_teeth[index]), int(sizes.gear_teeth[index])
        return bool(np.gcd(z1, z2) > 1), round(abs(z2 / z1 / ratio - 1), 9), diameter[index], -margin[index]

    while left:
        near = [index for index in left if diameter[index] <= diameter[left[0]] * reach]
        front = [i for i in near if all(margin[i] >= margin[j] for j in near if diameter[j] < diameter[i])]
        best = min(front, key=merit)
        yield best
        same = (sizes.pinion_teeth == sizes.pinion_teeth[best]) & (diameter == diameter[best])
        left = [index for index in left if not same[index]]
