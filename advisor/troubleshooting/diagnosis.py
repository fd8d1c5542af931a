"""The way through: observation, defaults, causes, amounts, and the diagnosis."""

import math
from typing import cast

from advisor.calc.pattern import G, P, Response, Separation, T, V
from advisor.common.files import each_path
from advisor.common.units import format_number
from advisor.common.version import VERSION
from advisor.engine.outcome import Outcome
from advisor.engine.rulebase import RuleBase
from advisor.inputs.observation import Flanks, Move, Observation, ObservationSource, read_observation
from advisor.knowledge.house import load_house
from advisor.knowledge.rulebase import House, load_rules
from advisor.knowledge.sources import publication
from advisor.results.diagnosis import Backlash, Diagnosis, ErrorEstimate, FittingStep, LogEntry, Sensitivity, Verdict
from advisor.results.findings import Assumption, Provenance
from advisor.troubleshooting import marks
from advisor.troubleshooting.amounts import Plan, plan_moves, separation
from advisor.troubleshooting.case import Case, Facts, given_facts
from advisor.troubleshooting.history import Lessons, learn
from advisor.troubleshooting.steps import steps_of
from advisor.troubleshooting.wording import length


def work_out(seen: Observation, rulebase: RuleBase) -> tuple[Case, Lessons, Plan, Separation | None, Facts]:
    """The amounts, and all the facts that the rules are given in the end."""
    facts = given_facts(seen, rulebase)
    case = Case(seen, rulebase.evaluate(facts, seen.system))
    lessons = learn(case)
    facts |= case.facts() | lessons.facts
    plan = plan_moves(case, rulebase.evaluate(facts, seen.system), lessons)
    errors = separation(case, lessons.response)
    facts |= plan.facts(case) | {"unexplained_shift": errors.beyond_shims if errors else None}
    return case, lessons, plan, errors, facts


def diagnose(observation: ObservationSource, *, rules: House = (), full: bool = False) -> Diagnosis:
    """Read a contact pattern: which shim, which way, how much.

    `observation` is a path, a mapping or an Observation. `rules` are folders of house rules. `full` adds the
    sensitivities behind the amounts. Bad input raises InputError.
    """
    rules = each_path(rules)
    seen, rulebase = read_observation(observation), load_rules("troubleshooting", rules)
    case, lessons, plan, errors, facts = work_out(seen, rulebase)
    outcome = rulebase.evaluate(facts, seen.system)

    steps = steps_of(case, outcome, plan)
    verdict = outcome.decided_by("verdict")
    assumptions = _assumptions(outcome, steps)
    listed = {assumption.rule for assumption in assumptions}
    said = outcome.reasons("decision", "advice", "note")
    reasons = [reason for reason in said if reason.topic not in ("expect", "model")]
    warnings = outcome.reasons("warning", "failure", "rejection")
    cited = {reason.ref for reason in (*reasons, *warnings)} | {rulebase.rules[rule].source.ref for rule in listed}
    return Diagnosis(
        verdict=cast(Verdict, outcome.facts.get("verdict", "need_more")),
        summary=outcome.reason(verdict).text if verdict else "",
        steps=steps,
        expect=[reason.text for reason in said if reason.topic == "expect"],
        reasons=reasons,
        warnings=warnings,
        assumptions=assumptions,
        title=seen.title,
        units=seen.system,
        gears=_gears_in_words(seen),
        gear_type=outcome.text("tooth_type"),
        pinion_hand=None if seen.gears.type == "straight" else seen.gears.pinion_hand,
        flanks=marks.views(seen, case.marked_on),
        backlash=_backlash(case, plan, lessons.response),
        estimate=_estimate(case, errors) if errors and not outcome.flag("stop") else None,
        sensitivity_seen=cast(float | None, outcome.facts.get("sensitivity_seen")),
        sensitivities=_sensitivities(case) if full else None,
        log=_log(seen),
        observation=seen.as_mapping(),
        sources=[publication(ref) for ref in sorted(cited) if ref],
        house=load_house(rules),
        provenance=Provenance(version=VERSION, rules_digest=rulebase.digest, house_rules=rulebase.house_rules),
    )


def _assumptions(outcome: Outcome, steps: list[FittingStep]) -> list[Assumption]:
    """Those of the topic "model" bear only on amounts."""
    has_amount = any(step.range_mm or step.amount_deg for step in steps)
    return [each for each in outcome.assumptions() if has_amount or not each.rule.startswith("model.")]


def _gears_in_words(observation: Observation) -> str:
    gears = observation.gears
    parts = ["Hypoid set" if gears.type == "hypoid" else f"{str(gears.type).capitalize()} bevel set"]
    if gears.pinion_teeth and gears.gear_teeth:
        parts.append(f"{gears.pinion_teeth}/{gears.gear_teeth} teeth")
    if gears.diametral_pitch:
        parts.append(f"{format_number(gears.diametral_pitch)} diametral pitch")
    elif gears.outer_module:
        parts.append(f"module {format_number(gears.outer_module)}")
    if gears.pinion_hand and gears.type != "straight":
        parts.append(f"{gears.pinion_hand}-hand pinion")
    parts += [word.replace("_", "-") for word in (gears.cutting, observation.condition) if word]
    return ", ".join(parts)


def _backlash(case: Case, plan: Plan, response: Response) -> Backlash:
    limits = case.backlash_range
    return Backlash(
        measured_mm=case.observation.backlash,
        min_mm=round(limits[0], 5) if limits else None,
        max_mm=round(limits[1], 5) if limits else None,
        after_pinion_move_mm=plan.backlash_after_pinion,
        after_all_moves_mm=plan.backlash_after,
        per_pinion_move=round(float(response.backlash[P]), 3) if case.teeth_known else None,
        per_gear_move=round(float(response.backlash[G]), 3) if case.teeth_known else None,
    )


def _estimate(case: Case, found: Separation) -> ErrorEstimate:
    errors = [float(error) for error in found.errors]
    hand = "left" if marks.named_by_side(case.observation) else case.observation.gears.pinion_hand
    cone = case.cone_distances
    return ErrorEstimate(
        pinion_mm=round(errors[P], 3),
        gear_mm=round(errors[G], 3),
        offset_mm=round(errors[V] if hand == "left" else 0 - errors[V], 3) if hand else None,
        shaft_angle_deg=round(math.degrees(errors[T] / cone[0]), 3) if cone else None,
    )


def _sensitivities(case: Case) -> list[Sensitivity]:
    flanks = ("upper", "lower") if marks.named_by_side(case.observation) else marks.SLOTS
    return [
        Sensitivity(
            error=error,
            flank=flank,
            toward_heel=round(float(case.response.along[row, column]), 3),
            toward_tip=round(float(case.response.up[row, column]), 3),
        )
        for column, error in enumerate(("pinion_out", "gear_out", "pinion_off_first_flank", "shaft_angle"))
        for row, flank in enumerate(flanks)
    ]


def _log(observation: Observation) -> list[LogEntry]:
    def seen(flanks: Flanks) -> str:
        words = {name: marks.in_words(mark) for name, mark in flanks.marks.items()}
        if len(words) == 2 and len(set(words.values())) == 1:
            return f"both flanks: {words.popitem()[1]}"
        return "; ".join(f"{name}: {text}" for name, text in words.items())

    def done(move: Move) -> str:
        return ", ".join(f"{key.replace('_', ' ')} {length(by, observation.system)}" for key, by in move if by)

    log = [
        LogEntry(
            number=n, marks=seen(each.flanks), backlash_mm=each.backlash, move=done(each.move), note=each.note or ""
        )
        for n, each in enumerate(observation.attempts or (), 1)
    ]
    return [
        *log,
        LogEntry(number=len(log) + 1, marks=seen(observation.flanks), backlash_mm=observation.backlash, move=""),
    ]
