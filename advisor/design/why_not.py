"""For each option that lost: the rule or the margin that decided, with its numbers."""

from collections.abc import Iterator

from advisor.common.units import format_quantity
from advisor.common.values import sentence
from advisor.design.catalog_rating import CatalogVerdict
from advisor.design.contest import Contest, contest
from advisor.design.existing import Library
from advisor.design.finalist import Finalist, judge_set
from advisor.design.gearset import CURVED
from advisor.design.job import Job
from advisor.design.obstacles import no_size, no_stock
from advisor.design.present import size_in_words
from advisor.design.selection import Selection
from advisor.design.stock import gears_of, on_offer
from advisor.design.strength import FLANKS, Required
from advisor.knowledge.advice import advice_table
from advisor.results.design import GearType
from advisor.results.recommendation import Rejected

_TYPES: tuple[GearType, ...] = ("straight", "zerol", "spiral", "hypoid")
_BY_RATING = ("verdict.pits", "verdict.breaks", "verdict.peak-dents", "verdict.peak-breaks")


def rejected(job: Job, selection: Selection, library: Library, *, full: bool) -> list[Rejected]:
    """`full` also sizes the types, materials and finishes that the search had no need to."""
    found = [Rejected(option="any set", rule=reason.rule, text=reason.text) for reason in selection.barred]
    if selection.barred:
        return found
    found += _types(job, selection, full)
    found += _stock(job, selection, library)
    if full and selection.winner and not selection.winner.gears.stock:
        found += _makes(job, selection.winner)
    return found


def _its_size(finalist: Finalist) -> str:
    diameter = format_quantity(finalist.outside_diameter, "length", finalist.job.system)
    return f"a gear of {diameter} ({size_in_words(finalist.gears, finalist.job.system)})"


def _against(finalist: Finalist, winner: Finalist) -> str:
    change = round((finalist.outside_diameter / winner.outside_diameter - 1) * 100)
    return f"{abs(change)} % {'larger' if change > 0 else 'smaller'}" if change else "the same size"


def _decided(winner: Finalist, fact: str) -> tuple[str, str]:
    firing = winner.outcome.decided_by(fact)
    if firing is None and fact in dict(winner.gears.fixed) and winner.facts.get("off_defaults"):
        return "teeth.off-defaults", "No set of the usual make meets this inquiry."
    if firing is None:
        return "inquiry", "The inquiry fixes this."
    return firing.rule.id, winner.outcome.reason(firing).text


def _types(job: Job, selection: Selection, full: bool) -> Iterator[Rejected]:
    winner = selection.winner
    for gear_type in _TYPES:
        result = selection.custom.get(gear_type)
        if winner and gear_type == winner.gears.type:
            continue
        if result is None and full and gear_type == "zerol" and "straight" in selection.custom and winner:
            result = contest(job, "zerol")
        if result is not None:
            yield _type_lost(job, gear_type, result, winner)
        elif winner and gear_type == "hypoid" and not job.facts["type_fixed"]:
            yield Rejected(
                option=gear_type, rule="type.hypoid-for-offset", text="A hypoid needs an offset, and these axes meet."
            )
        elif winner:
            rule, text = _decided(winner, "preferred_type")
            yield Rejected(option=gear_type, rule=rule, text=text)


def _type_lost(job: Job, gear_type: str, result: Contest, winner: Finalist | None) -> Rejected:
    if result.best and winner:
        own = result.best.outcome.facts.get("preferred_type") != gear_type
        rule, text = _decided(result.best, "preferred_type") if own else _decided(winner, "preference")
        return Rejected(
            option=gear_type,
            rule=rule,
            text=f"It would take {_its_size(result.best)}, {_against(result.best, winner)}. {text}",
        )
    if result.turned_down:
        reason = result.turned_down.objections[0]
        return Rejected(
            option=gear_type, rule=reason.rule, text=f"It would take {_its_size(result.turned_down)}. {reason.text}"
        )
    if result.nearest_miss:
        nearest = judge_set(job, result.nearest_miss.gears)
        needed, fails = Required.targets(nearest.gears.choices), nearest.fails
        short = [
            (rule, f"{nearest.facts[fact]:.2f} against {what}, where {least:.2f} is asked")
            for fact, what, least, rule in (
                ("pitting_safety", "pitting", needed.pitting, "verdict.pits" if fails else "safety.pitting-reserve"),
                ("bending_safety", "breakage", needed.bending, "verdict.breaks" if fails else "safety.root-reserve"),
                ("peak_pitting_safety", "denting at the peak", needed.pitting, "verdict.peak-dents"),
                ("peak_bending_safety", "breakage at the peak", needed.bending, "verdict.peak-breaks"),
            )
            if least and nearest.facts.get(fact, least) < least
        ]
        if short:
            safeties = ", and of ".join(text for _, text in short)
            strongest = f"The strongest found within the limits, {_its_size(nearest)},"
            text = f"{f'Even {_its_size(nearest)}' if nearest.rejected else strongest} has a safety of {safeties}."
            return Rejected(option=gear_type, rule=short[0][0], text=text)
    rule, text = no_size(job, gear_type)
    return Rejected(option=gear_type, rule=rule, text=text)


def _stock(job: Job, selection: Selection, library: Library) -> Iterator[Rejected]:
    winner, (best, lost, _) = selection.winner, selection.stock
    verdicts = [each.verdict for each in (winner, best, *lost) if each]
    hints = [advice_table().accept_pitting]
    for finalist in [*_printed_choices(job, verdicts, lost, library), *lost]:
        if finalist.gears.stock and (rules := [reason.rule for reason in finalist.objections]):
            hint = f" {hints.pop()}" if hints and rules == ["verdict.pits"] else ""
            yield Rejected(option=finalist.gears.stock.part, rule=rules[0], text=_stock_lost(finalist) + hint)
    if best and best.gears.stock and winner and not winner.gears.stock:
        text = f"It holds, with {_its_size(best)}, {_against(best, winner)}."
        if best.facts.get("concave_flank_loaded") is False:
            text += " Its hand would draw the pinion into mesh."
        elif best.gears.type not in CURVED and best.outcome.facts.get("preferred_type") != best.gears.type:
            text += " " + _decided(best, "preferred_type")[1]
        yield Rejected(option=best.gears.stock.part, rule="ranking.stock-wins", text=text)
    elif not (best or lost or job.facts.get("asked_source") == "custom"):
        text = no_stock(job, library)
        yield Rejected(option="stock", rule="ranking.stock-wins", text=text)


def _printed_choices(
    job: Job, verdicts: list[CatalogVerdict | None], lost: list[Finalist], library: Library
) -> Iterator[Finalist]:
    """The set that a misprinted formula would have chosen, where its catalogue is the one asked for."""
    parts = {verdict.rating.printed_choice_part for verdict in verdicts if verdict and verdict.rating}
    parts -= {each.gears.stock.part for each in lost if each.gears.stock}
    if job.inquiry.gears.catalog and any(parts):
        yield from (
            judge_set(job, gears_of(job, each)) for each in on_offer(job, library.catalogs) if each.part in parts
        )


def _stock_lost(finalist: Finalist) -> str:
    """What decided; and if the independent rating fails the set as well, its figures."""
    system, facts, objections = finalist.job.system, finalist.facts, finalist.objections
    parts = [sentence(size_in_words(finalist.gears, system)) + "."]
    if facts.get("catalog_holds") and not facts.get("iso_holds") and objections[0].rule in _BY_RATING:
        parts.append("Its catalogue passes it, and the independent rating does not.")
    parts.append(objections[0].text)
    rules = [reason.rule for reason in objections]
    if "verdict.breaks" in rules[1:]:
        parts.append(f"Its root safety is only {facts['bending_safety']:.2f}.")
    if "verdict.pits" in rules:
        life = finalist.strength.life(finalist.gears.choices.pitting_floor or 1.0, FLANKS) or 0.0
        hours = format_quantity(float(f"{life:.2g}"), "time", system)
        parts.append(f"Pitting would begin after about {hours}." if life >= 1 else "Pitting would begin at once.")
    return " ".join(parts)


def _makes(job: Job, winner: Finalist) -> Iterator[Rejected]:
    table, gears = advice_table().why_not, winner.gears
    options = [
        ("material", name, words) for name, words in table.materials.items() if "asked_material" not in job.facts
    ]
    options += [("finish", name, words) for name, words in table.finishes.items() if "finish" not in job.facts]
    for fact, name, words in options:
        if name != getattr(gears.choices, fact):
            rule, _ = _decided(winner, fact)
            result = contest(job.with_facts(**winner.job.facts), gears.type, facts={fact: name})
            if other := result.best:
                text = f"It would take {_its_size(other)}, {_against(other, winner)}. {words}"
                objections = {reason.rule: reason.text for reason in other.outcome.reasons("warning")}
                mine = {reason.rule for reason in winner.outcome.reasons("warning")}
                text = " ".join([text, *(said for each, said in objections.items() if each not in mine)][:2])
            else:
                lost = _type_lost(job, gears.type, result, winner)
                rule, text = lost.rule, lost.text
            yield Rejected(option=name, rule=rule, text=text)
