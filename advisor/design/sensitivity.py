"""Which guess matters: the set rechecked with each assumption at its plausible extremes."""

from typing import Any

from advisor.common.model import dotted_keys
from advisor.design.existing import Library
from advisor.design.finalist import Finalist
from advisor.design.pinned import pinned
from advisor.inputs.inquiry import Inquiry
from advisor.knowledge.advice import Extreme, advice_table
from advisor.results.findings import Assumption
from advisor.results.recommendation import Sensitivity

_ORDER = ("fails", "oversize", "none")


def sensitivities(finalist: Finalist, assumptions: list[Assumption], library: Library) -> list[Sensitivity]:
    """First the guesses that would make the set fail, then those that leave it much too large."""
    table, inquiry, now = advice_table().guesses, pinned(finalist), finalist.utilisation()
    assumed = {each.field: each for each in assumptions}
    found = []
    for field, guess in table.fields.items():
        if field not in assumed or guess.rule not in (None, assumed[field].rule):
            continue
        tried = [
            (extreme, library.recheck(inquiry.changed(_changes(finalist, field, extreme))))
            for extreme in guess.extremes
        ]
        used = [(guess.assumed or assumed[field].value, now, False)]
        used += [(extreme.words, each.utilisation(), each.fails) for extreme, each in tried]
        worst, best = max(used, key=lambda each: (each[2], each[1])), min(used, key=lambda each: each[1])
        if worst[2] and not finalist.fails:
            effect, text = "fails", f"With {worst[0]}, the set fails."
        elif not finalist.job.checking and best[1] < min(table.oversize_below, now * table.worth_mention):
            effect, text = "oversize", f"With {best[0]}, a much smaller set would do."
        else:
            effect, text = "none", "The verdict stays."
        found.append(
            Sensitivity.model_validate(
                {"field": field, "label": guess.label, "assumed": used[0][0], "effect": effect, "text": text}
                | {"worst": worst[0], "worst_utilisation": worst[1], "best": best[0], "best_utilisation": best[1]}
            )
        )
    return sorted(found, key=lambda each: _ORDER.index(each.effect))


def to_confirm(finalist: Finalist, found: list[Sensitivity]) -> list[str]:
    table, stock, points = advice_table().guesses, finalist.gears.stock, []
    if stock and not finalist.job.checking and stock.catalog not in advice_table().not_suppliers:
        missing = [name.replace("_", " ") for name in sorted(stock.assumed - {"accuracy_grade"})]
        points.append(table.stock_assumed.format(what=" and ".join(missing)) if missing else table.stock)
    for each in found:
        if each.effect == "fails":
            points.append(f"{table.fields[each.field].confirm.format(assumed=each.assumed)} {each.text}")
        elif each.effect == "oversize":
            points.append(table.oversize.format(label=each.label, assumed=each.assumed, best=each.best))
    return points[: table.most_to_confirm]


def _changes(finalist: Finalist, field: str, extreme: Extreme) -> dict[str, Any]:
    if extreme.times is None:
        reader = dotted_keys(Inquiry)[field].reader
        assert reader
        return {field: reader.read(extreme.value)}
    duty = finalist.job.duty
    base = {
        "life": duty.life,
        "peak_torque": max(step.input_torque for step in finalist.job.inquiry.load_steps()),
        "rating.mounting_factor": finalist.gears.choices.mounting_factor,
    }
    return {field: base[field] * extreme.times}
