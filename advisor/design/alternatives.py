"""Sets that really differ from the recommended one, with what each gains and costs."""

from collections.abc import Iterator

from advisor.common.units import format_quantity
from advisor.design.contest import contest
from advisor.design.existing import Library
from advisor.design.finalist import Finalist, with_oil_and_opinion
from advisor.design.gearset import CURVED
from advisor.design.job import Job
from advisor.design.present import design_of
from advisor.design.selection import Selection
from advisor.knowledge.advice import advice_table
from advisor.results.design import Design


def alternatives(job: Job, selection: Selection, library: Library) -> list[Design]:
    winner = selection.winner
    assert winner
    designs = []
    for role, other in _candidates(job, selection, winner):
        gains, costs = _compared(other, winner)
        design = design_of(with_oil_and_opinion(other), library)
        designs.append(design.model_copy(update={"role": role, "gains": gains, "costs": costs}))
    return designs


def _candidates(job: Job, selection: Selection, winner: Finalist) -> Iterator[tuple[str, Finalist]]:
    table = advice_table().alternatives
    others = {name: each.best for name, each in selection.custom.items() if each.best}
    if not winner.gears.stock:
        others.pop(winner.gears.type, None)
    quietest = _quietest(job, selection, winner)
    smallest = min(filter(None, [*others.values(), quietest]), key=lambda each: each.diameter, default=None)
    if smallest and smallest.diameter > winner.diameter * (1 - table.smaller_by):
        smallest = None
    for name, other in others.items():
        if other is smallest:
            yield "smallest", other
        elif name == "straight":
            yield "simplest to make", other
        elif name == winner.gears.type:
            yield "cut to order", other
        elif name in CURVED and winner.gears.type not in CURVED:
            yield "smoother", other
    if quietest:
        yield "smallest and quietest" if quietest is smallest else "quietest", quietest
    stock = selection.stock.best
    if stock and not winner.gears.stock and stock.diameter <= winner.diameter * table.stock_up_to:
        yield "nearest stock set", stock


def _quietest(job: Job, selection: Selection, winner: Finalist) -> Finalist | None:
    gear_type = next((name for name in selection.custom if name in CURVED), None)
    if not gear_type or "finish" in job.facts or winner.gears.choices.finish == "ground":
        return None
    return contest(job.with_facts(noise="quietest"), "hypoid" if gear_type == "hypoid" else "spiral").best


def _compared(other: Finalist, winner: Finalist) -> tuple[list[str], list[str]]:
    table, system = advice_table().alternatives, winner.job.system
    gains: list[str] = []
    costs: list[str] = []
    change = other.outside_diameter / winner.outside_diameter - 1
    if abs(change) >= 0.01:
        size = f"a gear of {format_quantity(other.outside_diameter, 'length', system)}, {abs(change) * 100:.0f} %"
        (gains if change < 0 else costs).append(f"{size} {'smaller' if change < 0 else 'larger'}")
    for trait in sorted(_traits(other) - _traits(winner)):
        words = table.traits.get(trait, {})
        gains += [words["gains"]] if "gains" in words else []
        costs += [words["costs"]] if "costs" in words else []
    if other.facts.get("concave_flank_loaded") is False:
        costs.append(table.traits["wrong_hand"]["costs"])
    return gains or [table.nothing_gained], costs or [table.nothing_lost]


def _traits(finalist: Finalist) -> set[str]:
    facts = finalist.facts
    return {
        facts["gear_type"],
        facts["source"],
        finalist.gears.choices.finish,
        "soft" if facts["soft_teeth"] else "hard",
    }
