"""The steps of a diagnosis, in working order."""

from typing import Literal, cast

from advisor.common.units import System
from advisor.engine.outcome import Outcome
from advisor.knowledge.patterns import fitting_steps, pattern_figures
from advisor.results.diagnosis import FittingStep
from advisor.troubleshooting.amounts import Plan, Range, offset_amount, shaft_angle_amount
from advisor.troubleshooting.case import Case
from advisor.troubleshooting.wording import coarse, length, span

_MATE = {"pinion": "gear", "gear": "pinion"}


def steps_of(case: Case, outcome: Outcome, plan: Plan) -> list[FittingStep]:
    steps = []
    for action, title in _in_order(outcome):
        member, _, way = action.partition("_")
        if way in ("in", "out") and member in _MATE:
            if outcome.facts.get(f"{member}_goes") == way:
                steps.append(_axial_move(member, way, title, case, outcome, plan))
        elif outcome.flag(action):
            firings = [firing for firing in outcome.fired if action in firing.concluded]
            text = " ".join(outcome.reason(firing).text for firing in firings)
            step = FittingStep(action=action, title=title, text=text, rule=firings[0].rule.id)
            steps.append(_with_housing_amount(step, case))
    return steps


def _in_order(outcome: Outcome) -> list[tuple[str, str]]:
    """Where the pinion only follows the gear, its move comes after the gear's."""
    titles = fitting_steps()
    order = list(titles)
    if outcome.flag("pinion_follows"):
        for action in ("pinion_in", "pinion_out"):
            order.remove(action)
            order.insert(order.index("gear_out") + 1, action)
    return [(action, titles[action]) for action in order]


def _rough(limits: Range, system: System) -> str:
    low, high = (coarse(value, system) for value in limits)
    return "" if low == high else f" (the true need may be {span(low, high, system)})"


def _axial_move(member: str, way: str, title: str, case: Case, outcome: Outcome, plan: Plan) -> FittingStep:
    system = outcome.system
    amount = cast(float | None, outcome.facts.get(f"{member}_amount"))
    limits = plan.pinion_range if member == "pinion" else plan.gear_range
    provisional = member == "pinion" and outcome.flag("provisional")
    size = f", by {length(amount, system)}{_rough(limits, system) if limits else ''}" if amount else ""
    sentences = [f"{title}, {'toward' if way == 'in' else 'away from'} the {_MATE[member]}'s axis{size}."]
    if shim := outcome.decided_by(f"{member}_shim_change"):
        sentences.append(outcome.reason(shim).text)
    if member == "pinion":
        sentences += _pinion_sentences(outcome, plan)
    else:
        sentences += _gear_sentences(case, outcome, plan)
    if provisional:
        sentences.append("This step is provisional.")
    why_pinion = outcome.decided_by("pinion_follows") or outcome.decided_by("pinion_move")
    cause = why_pinion if member == "pinion" else outcome.decided_by("gear_aim")
    return FittingStep(
        action=f"{member}_{way}",
        title=title,
        amount_mm=amount,
        range_mm=limits,
        shim=cast(Literal["add", "remove"] | None, outcome.facts.get(f"{member}_shim_change")),
        new_shim_mm=outcome.number("new_shim") if member == "pinion" and _has_new_shim(outcome) else None,
        text=" ".join(sentences),
        rule=cause.rule.id if cause else "",
        provisional=provisional,
    )


def _has_new_shim(outcome: Outcome) -> bool:
    return float(outcome.facts.get("new_shim", 0)) > 0


def _pinion_sentences(outcome: Outcome, plan: Plan) -> list[str]:
    system, sentences = outcome.system, []
    leaves = " + ".join(length(leaf, system) for leaf in plan.pinion.leaves)
    if _has_new_shim(outcome):
        made_of = f", made of {leaves}" if len(plan.pinion.leaves) > 1 else ""
        sentences.append(f"The new thickness is {length(outcome.number('new_shim'), system)}{made_of}.")
    elif len(plan.pinion.leaves) > 1:
        sentences.append(f"That is {leaves}.")
    if plan.backlash_after_pinion is not None and plan.backlash_after_pinion > 0:
        left = length(coarse(plan.backlash_after_pinion, system), system)
        sentences.append(f"That alone leaves a backlash of about {left}{'' if plan.gear else ', and the gear stays'}.")
    return sentences


def _gear_sentences(case: Case, outcome: Outcome, plan: Plan) -> list[str]:
    system, has_shim = outcome.system, "gear_shim_change" in outcome.facts
    sentences = [] if has_shim else ["Move both of its bearings alike, to keep their preload."]
    limits = case.backlash_range
    aim = span(limits[0], limits[1], system) if limits else None
    if plan.backlash_after is not None:
        within = f", within {aim}" if limits and limits[0] <= plan.backlash_after <= limits[1] else ""
        follows = outcome.flag("pinion_follows") and plan.pinion.move
        reading = f"about {length(coarse(plan.backlash_after, system), system)}{within}"
        return [*sentences, f"{'With the next step too, the' if follows else 'The'} backlash should read {reading}."]
    return [*sentences, f"Go by the dial, until the backlash is {aim or 'as specified'}."]


def _with_housing_amount(step: FittingStep, case: Case) -> FittingStep:
    """A rough amount, to compare with what is measured on the housing."""
    doubt, system = pattern_figures().prior.sensitivity_doubt, case.observation.system
    if step.action in ("pinion_up", "pinion_down") and (amount := offset_amount(case)):
        amount = max(round(amount, 2), 0.01)
        limits = round(amount / doubt, 4), round(amount * doubt, 4)
        size = length(coarse(amount, system), system)
        text = f"{step.title}, by roughly {size}{_rough(limits, system)}. {step.text}"
        return step.model_copy(update={"amount_mm": amount, "range_mm": limits, "text": text})
    if step.action in ("increase_shaft_angle", "decrease_shaft_angle") and (angle := shaft_angle_amount(case)):
        angle = float(f"{angle:.2g}")
        text = f"{step.text} The error is roughly {angle:g}°, give or take a factor of {doubt:g}."
        return step.model_copy(update={"amount_deg": angle, "text": text})
    return step
