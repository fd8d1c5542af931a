"""From one attempt at a contact pattern to the next."""

from collections.abc import Mapping

from advisor.common.documents import Document, validate
from advisor.inputs.observation import Move, Observation
from advisor.interview.answers import flattened
from advisor.interview.interview import Interview
from advisor.results.diagnosis import Diagnosis
from advisor.troubleshooting.wording import length

_SEEN_AFRESH = ("flanks.", "backlash", "marking", "same_as_before")


def advised_move(diagnosis: Diagnosis) -> dict[str, str]:
    """By the keys of a move, such as pinion_in."""
    moves = (step for step in diagnosis.steps if step.action in Move.model_fields)
    return {step.action: length(step.amount_mm, diagnosis.units) for step in moves if step.amount_mm}


def next_attempt(interview: Interview, move: Mapping[str, str]) -> Interview:
    """This pattern and the move are logged, and the marks and the backlash are to be asked again."""
    assert isinstance(interview.given, Observation)
    after = interview.given.after(validate(Move, Document(dict(move))))
    unknown = {
        key: None
        for key, value in interview.answers.items()
        if value is None and key not in _SEEN_AFRESH and not key.startswith(_SEEN_AFRESH[0])
    }
    if "mounting_distance_checked" in interview.answers:
        unknown["mounting_distance_checked"] = None
    return Interview("diagnose", unknown | flattened("diagnose", after.as_mapping()), interview.library)
