"""The order in which a report tells its assumptions: the few that weigh, and then the routine ones by subject."""

from advisor.results.recommendation import Recommendation

_ALWAYS_WEIGHTY = ("life", "prime_mover", "driven_machine")
_SUBJECTS = {
    "Teeth and rating": ("gears.", "rating.", "offset_side"),
    "Mounting and oil": ("mounting.", "lubrication", "oil_", "ambient_temperature"),
    "House rules": ("facts.",),
}


def sort_assumptions(result: Recommendation) -> tuple[list[str], dict[str, list[str]]]:
    """Each text once. An assumption weighs if it sets the load, or if its plausible extreme changes the verdict."""
    ranked = [*(guess.field for guess in result.sensitivities if guess.effect != "none"), *_ALWAYS_WEIGHTY]
    weighty = dict.fromkeys(each.text for field in ranked for each in result.assumptions if each.field == field)
    routine: dict[str, list[str]] = {title: [] for title in ("Duty", *_SUBJECTS)}
    for text, field in {each.text: each.field for each in result.assumptions if each.text not in weighty}.items():
        subject = next((title for title, prefixes in _SUBJECTS.items() if field.startswith(prefixes)), "Duty")
        routine[subject].append(text)
    return list(weighty), {title: texts for title, texts in routine.items() if texts}
