"""The next question and why, given the answers. The terminal and the browser share it, and it does no I/O."""

from collections.abc import Mapping
from typing import Any

from advisor.common.errors import InputError
from advisor.common.files import Paths, each_path
from advisor.common.values import one_of, quoted
from advisor.design.existing import Library
from advisor.interview.interview import Interview
from advisor.interview.question import Question
from advisor.knowledge.catalogs import load_catalogs
from advisor.knowledge.questions import TASKS, Task
from advisor.knowledge.rulebase import load_rules

__all__ = ["Interview", "Question", "library_for", "next_question"]


def next_question(
    answers: Mapping[str, Any], *, job: Task = "advise", rules: Paths = (), catalogs: Paths = ()
) -> Question | None:
    """The weightiest question that can still change the outcome, or None when the interview is over.

    `answers` holds the text that was typed for each dotted key, or None for "I don't know". `advise`, `check` or
    `diagnose`, whichever `job` names, takes the same mapping. Raises InputError for an answer that will not do.
    """
    if job not in TASKS:
        raise InputError(f"The job is {quoted(job)}. Give {one_of(TASKS)}.")
    if not isinstance(answers, Mapping):
        raise InputError(f"found {quoted(answers)}. Give a mapping of keys to answers.")
    interview = Interview(job, answers, library_for(job, rules, catalogs))
    return interview.question(interview.pending[0]) if interview.pending else None


def library_for(task: Task, rules: Paths = (), catalogs: Paths = ()) -> Library:
    if task == "diagnose":
        return Library(load_rules("troubleshooting", each_path(rules)), ())
    return Library(load_rules("design", each_path(rules)), load_catalogs(each_path(catalogs)))
