import advisor
from advisor.interview import Interview, library_for

CONVEYOR = {"power": "7.5 kW", "input_speed": "1450 rpm", "ratio": "3"}
SET = {
    "power": "7.5 kW",
    "input_speed": "1450 rpm",
    "gears.type": "spiral",
    "gears.pinion_teeth": "15",
    "gears.gear_teeth": "45",
    "gears.module": "4",
    "gears.face_width": "28 mm",
}
HIGH_MARKS = {
    "gears.type": "spiral",
    "backlash": "0.15 mm",
    **{f"flanks.{flank}.height": "tip" for flank in ("convex", "concave")},
    **{f"flanks.{flank}.length": "centre" for flank in ("convex", "concave")},
}


def go_through(known, given=None, **options):
    """The answers and the questions of somebody who knows `known`, and nothing else."""
    answers, questions = dict(given or {}), []
    while question := advisor.next_question(answers, **options):
        assert question.field not in answers
        questions.append(question)
        answers[question.field] = known.get(question.field)
    return answers, questions


def interview_of(answers, task="advise"):
    return Interview(task, answers, library_for(task))
