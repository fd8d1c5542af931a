"""Guided questions in the terminal."""

import argparse
import shlex
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from advisor.cli import options
from advisor.cli.prompts import choose, heading, say
from advisor.common.errors import InputError

if TYPE_CHECKING:
    from advisor.interview.answers import Saved

_JOBS = {"advise": "advise", "design": "advise", "check": "check", "diagnose": "diagnose", "fix": "diagnose"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        metavar="FILE",
        type=Path,
        nargs="?",
        help="where to keep the answers, or a file or report to go on from",
    )
    parser.add_argument("--job", choices=("advise", "check", "diagnose"), help="skip the question of what to do")
    parser.add_argument("--pdf", metavar="FILE", type=Path, help="where to write the report (default: beside FILE)")
    options.add_rules(parser)
    options.add_catalog(parser)
    options.add_house(parser)


def run(args: argparse.Namespace) -> int:
    from advisor.cli.answer_file import AnswerFile
    from advisor.cli.dialogue import Dialogue
    from advisor.cli.output import refuse_overwriting
    from advisor.interview import Interview, library_for

    library_for("advise", args.rules, args.catalog)  # A fault in the house's files shows before the first question.
    try:
        path, saved, first = _start(args)
    except EOFError:
        raise InputError("The input ended before the first answer.") from None
    interview = Interview.resumed(saved, library_for(saved.task, args.rules, args.catalog))
    file = AnswerFile(saved.task, path, saved.own)
    refuse_overwriting(file.path, [args.pdf])
    try:
        return Dialogue(interview, file, args).run(first)
    finally:
        if file.written:
            say()
            say(f"Your answers are in {file.path}. To go on from them:")
            print(f"  {shlex.join(['bevel-advisor', 'ask', str(file.path), *_house_flags(args)])}")


def _house_flags(args: argparse.Namespace) -> list[str]:
    flags = {"--rules": args.rules, "--catalog": args.catalog, "--house": [args.house] if args.house else []}
    return [word for flag, paths in flags.items() for path in paths for word in (flag, str(path))]


def _start(args: argparse.Namespace) -> "tuple[Path | None, Saved, str | None]":
    """The file, what it holds, and the load if that was typed in place of a job."""
    from advisor.cli.answer_file import read_saved, unfinished
    from advisor.common.values import typed_system
    from advisor.interview.answers import Saved
    from advisor.knowledge.questions import TASKS, plan_of

    own = False
    if args.file and args.file.exists():
        saved = read_saved(args.file, args.job)
        if saved.answers or not saved.own:
            return args.file, saved, None
        own = True
    earlier = {} if args.file else {str(path): saved for path, saved in islice(unfinished(), 3)}
    earlier = {name: saved for name, saved in earlier.items() if args.job in (None, saved.task)}
    if args.job and not earlier:
        return args.file, Saved(args.job, {}, own), None
    menu: dict[str, str] = {task: plan_of(task).title for task in TASKS if args.job in (None, task)}
    menu |= {name: f"Go on with {name}, after {len(saved.answers)} answers" for name, saved in earlier.items()}
    heading("What would you like to do?")
    while True:
        typed = choose(menu, default=next(iter(earlier), "advise"))
        if typed in earlier:
            return Path(typed), earlier[typed], None
        if typed.lower() in ("quit", "exit"):
            raise SystemExit(0)
        job = _JOBS.get(typed.lower().partition(" ")[0], "advise" if typed_system(typed) else None)
        for task in TASKS:
            if task == job:
                return args.file, Saved(task, {}, own), typed if typed_system(typed) else None
        say("Type the number of one of these.")
