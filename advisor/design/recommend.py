"""The two jobs, from an inquiry to its recommendation."""

from typing import Any, NamedTuple

from advisor.calc import forces
from advisor.common.version import VERSION
from advisor.design.alternatives import alternatives
from advisor.design.existing import Library, named_set, require_a_set
from advisor.design.finalist import Finalist, judge_set, sizing_torque, with_mounting, with_oil_and_opinion
from advisor.design.job import Job
from advisor.design.present import data_of, design_of, name_of
from advisor.design.selection import beyond_the_methods, select
from advisor.design.why_not import rejected
from advisor.engine.outcome import Outcome
from advisor.inputs.inquiry import Inquiry
from advisor.knowledge.advice import advice_table
from advisor.knowledge.inquiries import doubts
from advisor.knowledge.sources import publication
from advisor.results.design import Design
from advisor.results.findings import Provenance, Reason
from advisor.results.recommendation import DutySummary, Recommendation, Rejected


class Answer(NamedTuple):
    result: Recommendation
    outcome: Outcome
    """The evaluation that the result's reasons come from."""


def advise(inquiry: Inquiry, library: Library, *, full: bool) -> Answer:
    job = library.job(inquiry, checking=False)
    selection = select(job, library.catalogs)
    lost = rejected(job, selection, library, full=full)
    if selection.winner is None:
        from advisor.design.relaxations import relaxations

        clash, remedies = relaxations(job, selection, library)
        headline = "This drive is outside what can be rated here." if selection.barred else "No set meets this inquiry."
        return _without_design(inquiry, job, full, headline=headline, rejected=lost, clash=clash, remedies=remedies)
    others = alternatives(job, selection, library)
    return _with_design(
        inquiry, with_oil_and_opinion(selection.winner), library, full, rejected=lost, alternatives=others
    )


def check(inquiry: Inquiry, library: Library, *, full: bool) -> Answer:
    job = library.job(inquiry, checking=True)
    require_a_set(job)
    job = job.with_facts(type_fixed=True)
    barred = [reason for reason in beyond_the_methods(job) if reason.standing != "house"]
    if barred:
        lost = [Rejected(option="this set", rule=reason.rule, text=reason.text) for reason in barred]
        return _without_design(
            inquiry, job, full, headline="This set is outside what can be rated here.", rejected=lost
        )
    finalist = judge_set(job, named_set(job, library.catalogs))
    if not finalist.ratable:
        why = finalist.told(unratable=True).outcome
        lost = [Rejected(option="this set", rule=reason.rule, text=reason.text) for reason in why.reasons("rejection")]
        return _without_design(inquiry, job, full, headline="This set cannot be rated as described.", rejected=lost)
    finalist = with_oil_and_opinion(with_mounting(finalist, keep_style=True))
    return _with_design(inquiry, finalist, library, full)


def _with_design(inquiry: Inquiry, finalist: Finalist, library: Library, full: bool, **fields: Any) -> Answer:
    job, outcome, verdict, stock = finalist.job, finalist.outcome, finalist.verdict, finalist.gears.stock
    design = design_of(finalist, library)
    warnings = outcome.reasons("failure") + outcome.reasons("rejection") + doubts(inquiry)
    warnings += _by_topic(outcome.reasons("warning"))
    assumptions = sorted(outcome.assumptions(), key=lambda each: _place(each.rule.partition(".")[0]))
    if finalist.fails and job.checking:
        from advisor.design.remedies import remedies

        fields["remedies"] = remedies(finalist, library)
    if full:
        from advisor.design import boundaries, pattern_under_load, sensitivity, working

        design.pattern_under_load = pattern_under_load.estimate(design)
        guesses = sensitivity.sensitivities(finalist, assumptions, library)
        fields |= {
            "boundaries": boundaries.boundaries(finalist, library),
            "capacity_curve": boundaries.capacity_curve(finalist, library),
            "sensitivities": guesses,
            "confirm": sensitivity.to_confirm(finalist, guesses),
            "calculation": working.calculation(finalist),
        }
    return _answer(
        inquiry,
        job,
        outcome,
        full,
        status="fails" if finalist.fails else "caution" if warnings else "ok",
        headline=_headline(finalist, design),
        design=design,
        reasons=_by_topic(outcome.reasons("decision") + (verdict.reasons if verdict else [])),
        warnings=warnings,
        assumptions=assumptions,
        advice=_by_topic(outcome.reasons("advice")),
        notes=outcome.reasons("note") + (verdict.notes if verdict else []) + list(stock.notes if stock else ()),
        **fields,
    )


def _without_design(inquiry: Inquiry, job: Job, full: bool, **fields: Any) -> Answer:
    outcome = job.outcome
    about_duty = [each for each in outcome.assumptions() if each.rule.startswith(("duty.", "pitting.", "material."))]
    reasons: list[Reason] = [reason for reason in outcome.reasons("decision") if reason.topic == "duty"]
    fields |= {"reasons": reasons, "warnings": doubts(inquiry), "assumptions": about_duty}
    return _answer(inquiry, job, outcome, full, status="no_solution", design=None, **fields)


def _answer(inquiry: Inquiry, job: Job, outcome: Outcome, full: bool, **fields: Any) -> Answer:
    result = Recommendation(
        job="check" if job.checking else "advise",
        title=inquiry.title,
        units=inquiry.system,
        duty=_duty(job),
        inquiry=inquiry.as_mapping(),
        provenance=Provenance(version=VERSION, rules_digest=job.rules.digest, house_rules=job.rules.house_rules),
        full=full,
        **fields,
    )
    if full:
        cited = [reason.ref for reason in (*result.reasons, *result.warnings, *result.advice, *result.notes)]
        cited += [step.source for step in result.calculation]
        if result.design is None:
            cited += [job.rules.rules[each.rule].source.ref for each in result.rejected if each.rule in job.rules.rules]
        result.given = inquiry.given()
        result.sources = [publication(ref) for ref in dict.fromkeys(cited) if ref]
    return Answer(result, outcome)


def _place(topic: str) -> int:
    topics = advice_table().topics
    return topics.index(topic) if topic in topics else len(topics)


def _by_topic(reasons: list[Reason]) -> list[Reason]:
    return sorted(reasons, key=lambda reason: _place(reason.topic))


def _headline(finalist: Finalist, design: Design) -> str:
    name, data = name_of(finalist.gears), data_of(finalist.gears, finalist.job.system)
    if finalist.fails:
        only_mounting = design.rating.holds and finalist.mounted and finalist.mounted.given_fails
        verdict = "is strong enough, but its mounting fails" if only_mounting else "does not meet this duty"
        return f"The {name} ({data}) {verdict}."
    if finalist.job.checking:
        beyond = any(reason.topic == "range" for reason in finalist.outcome.reasons("rejection"))
        return f"The {name} ({data}) {'keeps its stresses, but runs beyond what is rated here' if beyond else 'holds'}."
    if not finalist.gears.stock:
        return f"Have a {name} cut: {data}."
    if finalist.gears.stock.catalog in advice_table().not_suppliers:
        return f"Have the {name} cut: {data}."
    return f"Buy the {name}: {data}."


def _duty(job: Job) -> DutySummary:
    duty = job.duty
    gear_speed = duty.speed / duty.ratio
    output_speed = duty.speed if duty.increaser else gear_speed
    return DutySummary(
        pinion_torque_nm=duty.torque,
        pinion_speed_rpm=duty.speed,
        application_factor=duty.application_factor,
        power_w=duty.power,
        input_speed_rpm=gear_speed if duty.increaser else duty.speed,
        output_speed_rpm=output_speed,
        output_torque_nm=float(forces.torque(duty.power, output_speed)),
        ratio=1 / duty.ratio if duty.increaser else duty.ratio,
        increaser=duty.increaser,
        reversing=duty.reversing,
        rotation=duty.rotation,
        life_h=duty.life,
        peak_torque_nm=duty.peak_torque,
        sizing_torque_nm=sizing_torque(job),
        steps=len(duty.shares),
    )
