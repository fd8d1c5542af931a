"""An inquiry as facts, with what the rules make of its duty before any set is chosen."""

from dataclasses import dataclass, replace
from typing import Any, cast

from advisor.calc.iso10300.load_factors import increaser_allowance
from advisor.common.model import dotted_keys
from advisor.common.units import System
from advisor.design.duty import Duty
from advisor.design.members import implied, stated
from advisor.design.mounting.facts import mounting_facts
from advisor.engine.model import Fact
from advisor.engine.outcome import Outcome
from advisor.engine.rulebase import RuleBase
from advisor.inputs.inquiry import Inquiry
from advisor.knowledge.machines import Machine, find_driven_machine, find_prime_mover
from advisor.knowledge.materials import UNRATED, find_material
from advisor.knowledge.rating import rating_tables

Facts = dict[str, Any]

_READ_AS_TYPED = frozenset(dotted_keys(Inquiry)) - {"prime_mover", "driven_machine", "peak_torque", "gears.hardness"}


@dataclass(frozen=True, eq=False)
class Job:
    inquiry: Inquiry
    rules: RuleBase
    facts: Facts
    """What the inquiry gives or implies, and nothing that a rule concludes."""
    duty: Duty
    outcome: Outcome
    """Of those facts alone."""

    @property
    def system(self) -> System:
        return self.inquiry.system

    @property
    def checking(self) -> bool:
        return bool(self.facts["checking"])

    def judge(self, **more: Any) -> Outcome:
        """What the rules say with these facts added."""
        return self.rules.evaluate(self.facts | more, self.system)

    def at_ratio(self, ratio: float) -> "Job":
        """The job for a set of this ratio."""
        duty = self.duty.at_ratio(ratio)
        return replace(self, duty=duty, facts=self.facts | _duty_facts(duty))

    def with_facts(self, **more: Any) -> "Job":
        return replace(self, facts=self.facts | more)


def start_job(inquiry: Inquiry, rules: RuleBase, *, checking: bool) -> Job:
    duty = Duty.of(inquiry)
    facts = inquiry_facts(inquiry, rules) | _duty_facts(duty) | {"checking": checking}
    first = rules.evaluate(facts, inquiry.system)
    if "application_factor" in first.facts:
        factor = first.number("application_factor")
    elif "service_factor" in first.facts:
        factor = first.number("service_factor")
    else:
        table = rating_tables().application_factor.values
        facts["table_factor"] = factor = table[first.text("prime_mover_class")][first.text("driven_class")]
        factor += float(increaser_allowance(duty.ratio)) if duty.increaser else 0.0
    duty = replace(
        duty,
        life=first.number("life"),
        application_factor=factor,
        peak_cycles=first.number("peak_cycles") if duty.peak_torque else 0.0,
        rotation=cast(Any, first.text("rotation")),
        reversing=first.flag("reversing"),
        reversals=inquiry.reversals,
    )
    facts["pinion_cycles"] = float(duty.cycles.sum())
    return Job(inquiry, rules, facts, duty, rules.evaluate(facts, inquiry.system))


def inquiry_facts(inquiry: Inquiry, rules: RuleBase) -> Facts:
    """The facts that need no load, speed or ratio. Raises InputError for a house fact or a layout that is wrong."""
    facts = {
        fact.name: inquiry.value_of(fact.field)
        for fact in rules.facts.values()
        if fact.field in _READ_AS_TYPED and not fact.house and fact.field
    }
    gears = inquiry.gears
    members = implied(gears)
    names = [each.name for each in members if each.name]
    facts |= {
        "asked_material": names[0] if names else None,
        "unrated_material": next((n for n in names if (found := find_material(n)) and found.kind == UNRATED), None),
        "implied_material": next(
            (
                str(each.name).replace("_", " ")
                for each, given in zip(members, stated(gears), strict=True)
                if each != given
            ),
            None,
        ),
        "asked_hardness": all(each.hardness for each in members) or None,
        "type_fixed": bool(gears.type or gears.catalog or gears.part or gears.spiral_angle is not None),
        "asked_source": gears.source or ("stock" if gears.catalog or gears.part else None),
        "usual_offset_share": None,
        "finish": gears.finish,
        "accuracy_grade": gears.accuracy_grade
        or (gears.agma_quality and rating_tables().grade_plus_quality - gears.agma_quality),
        "cutting": gears.cutting or ("face_hobbed" if gears.blade_groups else None),
    }
    facts |= _machine_facts(inquiry) | rules.house_facts(inquiry.facts, inquiry.fault, _not_a_house_fact)
    facts |= mounting_facts(inquiry)
    return {name: value for name, value in facts.items() if value is not None}


def machines(inquiry: Inquiry) -> tuple[Machine | None, Machine | None]:
    """The prime mover and the driven machine, where they are given."""
    return (
        find_prime_mover(inquiry.prime_mover) if inquiry.prime_mover else None,
        find_driven_machine(inquiry.driven_machine) if inquiry.driven_machine else None,
    )


def _machine_facts(inquiry: Inquiry) -> Facts:
    mover, driven = machines(inquiry)
    facts: Facts = {}
    if mover:
        facts |= {"prime_mover": mover.name, "prime_mover_class": mover.class4, "prime_mover_vague": mover.assumed}
    if driven:
        facts |= {"driven_machine": driven.name, "driven_class": driven.class4, "driven_machine_vague": driven.assumed}
        facts["driven_class_estimated"] = driven.bases[1] in ("unconfirmed", "own-judgement")
    lives = [machine.life_h for machine in (mover, driven) if machine and machine.life_h]
    return facts | {"machine_life": min(lives, default=None)}


def _not_a_house_fact(fact: Fact) -> str:
    return "is not one of your own facts. " + (f'Give it as "{fact.field}".' if fact.field else "Leave it out.")


def _duty_facts(duty: Duty) -> Facts:
    return {
        "power": duty.top_power,
        "pinion_torque": duty.torque,
        "pinion_speed": duty.top_speed,
        "gear_ratio": duty.ratio,
        "increaser": duty.increaser,
        "load_at_output": duty.load_at_output,
        "duty_steps": len(duty.shares),
        "peak_torque": duty.peak_torque,
    }
