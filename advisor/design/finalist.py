"""One set, worked by itself and judged by the rules with its own speed, finish, oil and mounting."""

from dataclasses import dataclass, replace
from typing import cast

from advisor.calc.sheet import Sheet
from advisor.design.catalog_rating import CatalogLoad, CatalogVerdict, rate_by_catalog
from advisor.design.gearset import Choices, GearSet, geometry_of
from advisor.design.job import Facts, Job, machines
from advisor.design.lubrication import Lubricated, lubricate
from advisor.design.members import custom_materials
from advisor.design.mounting import Mounted, mount
from advisor.design.second_opinion import Opinion, second_opinion
from advisor.design.set_facts import geometry_facts, rating_facts
from advisor.design.strength import AT_PEAK, Required, Strength
from advisor.engine.outcome import Outcome
from advisor.knowledge.machines import LoadClass, Machine
from advisor.results.findings import Reason

_STYLES = ("pinion_style", "gear_style")


@dataclass(frozen=True, eq=False)
class Finalist:
    job: Job
    """At this set's own ratio."""
    gears: GearSet
    strength: Strength
    verdict: CatalogVerdict | None
    facts: Facts
    outcome: Outcome
    lubricated: Lubricated | None = None
    opinion: Opinion | None = None
    mounted: Mounted | None = None

    @property
    def sheet(self) -> Sheet:
        return self.strength.sheet

    @property
    def ratable(self) -> bool:
        return "iso_holds" in self.facts

    @property
    def diameter(self) -> float:
        """The gear's pitch diameter, by which sets are ranked."""
        return float(self.gears.gear_diameter)

    @property
    def outside_diameter(self) -> float:
        return self.sheet.number("d_ae2")

    @property
    def objections(self) -> list[Reason]:
        """Why it cannot be recommended: the rules that reject it, then what fails."""
        return self.outcome.reasons("rejection") + self.outcome.reasons("failure")

    @property
    def fails(self) -> bool:
        return not self.ratable or any(firing.rule.kind == "failure" for firing in self.outcome.fired)

    @property
    def rejected(self) -> bool:
        return any(firing.rule.kind == "rejection" for firing in self.outcome.fired)

    @property
    def teeth_hold(self) -> bool:
        """By the independent rating, and by its catalogue if it has one."""
        return bool(self.facts.get("iso_holds")) and self.facts.get("catalog_holds") is not False

    def utilisation(self) -> float:
        """The share of what the teeth may carry that the duty takes: by fatigue, the peak or the catalogue."""
        floors = Required.floors(self.gears.choices)
        margins = [self.strength.capacity(floors) / self.job.duty.torque]
        # The capacity leaves out a frequent peak that fails by itself.
        left_out = margins[0] >= 1 and not self.facts["iso_holds"]
        by_check = self.strength.load_margins(floors)
        margins += [float(each[0]) for check, each in by_check.items() if left_out or check in AT_PEAK]
        margins += [self.verdict.margin] if self.verdict and self.verdict.rating else []
        return 1 / max(min(margins), 1e-6)

    def told(self, **facts: object) -> "Finalist":
        """Judged again, with more facts that change none of its figures."""
        return replace(self, facts=self.facts | facts, outcome=self.job.judge(**self.facts | facts))


def judge_set(job: Job, gears: GearSet) -> Finalist:
    job = job.at_ratio(gears.ratio)
    geometry = geometry_of(job, gears)
    facts = geometry_facts(job, gears, geometry)
    outcome = job.judge(**facts)
    if "pitch_line_speed" in facts and (own := Choices.of(outcome)) != gears.choices:
        gears = replace(gears, choices=own)
        if not gears.stock:
            pinion, gear = custom_materials(job.inquiry.gears, own.material, own.material_quality)
            gears = replace(gears, pinion_material=pinion, gear_material=gear)
        geometry = geometry_of(job, gears)
        facts = geometry_facts(job, gears, geometry)
    strength = Strength(job, gears, geometry)
    verdict = rate_by_catalog(gears.stock, catalog_load(job, outcome)) if gears.stock else None
    if strength.margin(Required(1.0, 1.0))[0] > 0:
        facts |= rating_facts(strength, verdict)
    return Finalist(job, gears, strength, verdict, facts, job.judge(**facts))


def with_mounting(finalist: Finalist, *, keep_style: bool, what_if: bool = False) -> Finalist:
    """With its shafts and bearings, and rated anew if they could not be had in the usual style."""
    mounted = mount(finalist.job, finalist.gears, finalist.sheet, keep_style=keep_style, what_if=what_if)
    styles = {name: mounted.facts[name] for name in _STYLES if name in mounted.facts}
    if any(finalist.outcome.text(name) != style for name, style in styles.items()):
        known = finalist.facts
        finalist = judge_set(finalist.job.with_facts(**styles), finalist.gears)
        finalist = replace(finalist, facts=known | finalist.facts)
    return replace(finalist.told(**mounted.facts), mounted=mounted)


def with_oil_and_opinion(finalist: Finalist) -> Finalist:
    lubricated = lubricate(finalist.job, finalist.gears, finalist.sheet)
    opinion = second_opinion(finalist.strength, finalist.outcome, lubricated.result.oil_temperature_c)
    finalist = finalist.told(**lubricated.facts, **(opinion.facts if opinion else {}))
    return replace(finalist, lubricated=lubricated, opinion=opinion)


def sizing_torque(job: Job) -> float:
    """What a catalogue is entered with: the sustained load, or the share of the peak that the rules set."""
    return max(job.duty.torque, (job.duty.peak_torque or 0.0) * float(job.outcome.facts.get("peak_share", 0.0)))


def catalog_load(job: Job, outcome: Outcome) -> CatalogLoad:
    mover, driven = machines(job.inquiry)

    def load_class(machine: Machine | None, fact: str) -> LoadClass:
        return machine.class3 if machine else cast(LoadClass, outcome.facts.get(fact, "uniform"))

    # An application factor of the user's own describes the machines, unless they are named too.
    own = job.inquiry.service_factor or (None if driven else job.inquiry.rating.application_factor)
    return CatalogLoad(
        pinion_torque=sizing_torque(job),
        pinion_speed=job.duty.speed,
        prime_mover=load_class(mover, "prime_mover_class"),
        driven=load_class(driven, "driven_class"),
        service_factor=own,
        hours_per_day=outcome.number("hours_per_day"),
        lubrication=outcome.text("lubrication"),
        overhung=sum(outcome.text(style) == "overhung" for style in _STYLES),
        system=job.system,
        application_factor=job.duty.application_factor,
    )
