"""The course of an interview in the terminal: questions, review, result."""

import argparse
import sys
from contextlib import suppress

from advisor.cli import diagnose as diagnose_command
from advisor.cli.answer_file import AnswerFile, claim
from advisor.cli.output import write_all
from advisor.cli.prompts import Suggest, among, choose, heading, numbered, read_line, say
from advisor.cli.summary import summary
from advisor.common.documents import Document
from advisor.common.errors import InputError, SetupError
from advisor.common.model import split_list
from advisor.common.values import is_blank, printable, squash
from advisor.interview import Interview, Question
from advisor.interview.attempts import advised_move, next_attempt
from advisor.interview.interview import Row
from advisor.jobs import Result, run_job
from advisor.results.diagnosis import Diagnosis
from advisor.results.recommendation import Recommendation

_HELP = (
    'Answer in any unit. Enter alone is "I don\'t know". "why" explains a question, "back" returns to the last, '
    '"review" lists your answers, "done" finishes early, and "quit" stops. Each answer is saved as you give it.'
)
_COMMANDS = {
    "?": "why", "why": "why", "why?": "why", "why do you ask?": "why", "why do you ask": "why", "help": "help",
    "back": "back", "<": "back", "review": "review", "done": "done", "finish": "done", "quit": "quit", "exit": "quit",
}  # fmt: skip
_MOST_RULES, _MOST_NAMES = 5, 9


class Dialogue:
    def __init__(self, interview: Interview, file: AnswerFile, args: argparse.Namespace) -> None:
        self.interview, self.file, self.args = interview, file, args

    def run(self, load: str | None = None) -> int:
        """Returns the exit status."""
        say()
        say(_HELP)
        if load:
            self._answer("power", load)
        elif self.interview.answers:
            say(f"Going on from {len(self.interview.answers)} answers.")
        while True:
            try:
                if not self._until_done():
                    return 0
            except EOFError:
                if sys.stdin and sys.stdin.isatty():
                    return 0
                if self.interview.missing:
                    raise InputError(f"The input ended, and a result still needs: {self._lacking()}.") from None
            result = self._finish()
            if isinstance(result, Recommendation):
                return 1 if result.status in ("no_solution", "fails") else 0
            if not self._another_attempt(result):
                return 0

    def _until_done(self) -> bool:
        """False if the user quits."""
        field = self.interview.next_field
        while True:
            command = self._put(field) if field else self._review()
            if command == "quit" or (command == "done" and not self.interview.missing):
                return command == "done"
            if command == "done":
                say(f"A result still needs: {self._lacking()}.", "  ")
                field = self.interview.next_field
            elif command == "back":
                field = self.interview.before(field) or field
            elif command == "review":
                field = None
            elif command == "onward":
                field = self.interview.next_field
            else:
                field = command

    def _put(self, field: str) -> str:
        """Ask until there is an answer, or a command that leads elsewhere."""
        interview, question = self.interview, self.interview.question(field)
        present = interview.shown(field) if interview.answers.get(field) is not None else None
        number = "" if field in interview.answers else f"{len(interview.asked) + 1}. "
        heading(number + question.text)
        if question.hint:
            say(question.hint, "  ")
        listed = list(question.options)
        for place, words in enumerate(question.options.values(), 1):
            say(words, f"{place:>4}. ")
        if present:
            say(f'Now: {present}. Enter keeps it, and "unknown" withdraws it.', "  ")
        while True:
            typed = read_line(self._suggestions(question))
            if (command := _COMMANDS.get(typed.lower())) == "why":
                _explain(question)
            elif command == "help":
                say(_HELP, "  ")
            elif command:
                return command
            elif not typed and present:
                return "onward"
            elif is_blank(typed) or typed.lower() == "skip" or (question.several and typed.lower() in ("none", "no")):
                if question.default is None:
                    say(f"There is no result without this. {question.find_out}", "  ")
                elif self._answer(field, None):
                    say(question.default, "  ")
                    if question.find_out:
                        say(f"To find out: {question.find_out}", "  ")
                    return "onward"
            else:
                parts = split_list(typed) if question.several else [typed]
                if self._answer(field, "; ".join(_meant(numbered(part, listed), question) for part in parts)):
                    if field.endswith(("driven_machine", "prime_mover")):
                        say(self.interview.shown(field), "  ")
                    return "onward"
                if not question.options and (listed := interview.names(field, typed)[:_MOST_NAMES]):
                    for place, name in enumerate(listed, 1):
                        say(name, f"{place:>4}. ")

    def _suggestions(self, question: Question) -> Suggest | None:
        if self.interview.script(question.field).names:
            return lambda part: {name: name for name in self.interview.names(question.field, part)}
        return among(question.options) if question.options else None

    def _answer(self, field: str, typed: str | None) -> bool:
        try:
            changed = self.interview.answered({field: typed})
        except InputError as error:
            for fault in error.faults:
                say(str(fault), "  ")
            return False
        if dropped := [changed.script(key).label.lower() for key in changed.dropped_since(self.interview, field)]:
            say(f"No longer needed, and so taken out: {', '.join(dropped)}.", "  ")
        self.file.save(changed)
        if self.interview.missing and not changed.missing and changed.task != "diagnose":
            say('That is enough for a first answer. Type "done" whenever you like.', "  ")
        self.interview = changed
        return True

    def _review(self) -> str:
        """A command, or the key to ask for."""
        rows, others = self.interview.review()
        heading("Your answers")
        _table(rows, 1)
        if not self.interview.missing:
            with suppress(InputError):
                result = self._result(full=False)
                say()
                say(result.headline if isinstance(result, Recommendation) else result.summary, "So far: ")
        then = "goes on with the questions" if self.interview.next_field else "writes the report"
        fields = [row.field for row in rows]
        while True:
            say()
            say(f'Type a number to change that answer, or "more" for what else you can tell. Enter {then}.')
            labels = {row.field: row.label for row in (*rows, *others)}
            typed = read_line(among(labels))
            if not typed:
                return "onward" if self.interview.next_field else "done"
            if typed.lower() == "more":
                fields = [row.field for row in (*rows, *others)]
                _table(others, len(rows) + 1)
            elif (command := _COMMANDS.get(typed.lower())) in ("back", "done", "quit"):
                return str(command)
            else:
                by_name = {squash(name): field for field, label in labels.items() for name in (field, label)}
                if field := by_name.get(squash(numbered(typed, fields))):
                    return field
                say("No answer has that number or name.", "  ")

    def _lacking(self) -> str:
        return ", ".join(sorted(self.interview.script(key).label.lower() for key in self.interview.missing))

    def _result(self, *, full: bool) -> Result:
        args, document = self.args, Document(self.interview.answers)
        return run_job(self.interview.task, document, args.rules, args.catalog, args.house, full=full)

    def _finish(self) -> Result:
        from advisor.report import render_html, render_pdf, unprintable

        result = self._result(full=True)
        self.file.save(self.interview, finished=not (isinstance(result, Diagnosis) and advised_move(result)))
        print("", summary(result) if isinstance(result, Recommendation) else diagnose_command.summary(result), sep="\n")
        sys.stdout.flush()
        try:
            report = render_pdf(result)
            path = self.args.pdf or claim(self.file.path.with_suffix(".pdf"))
        except SetupError as error:
            print(error, file=sys.stderr)
            report, path = render_html(result).encode(), claim(self.file.path.with_suffix(".html"))
        write_all({path: report})
        for line in ("", *unprintable(result), f"Written: {path}"):
            say(line)
        return result

    def _another_attempt(self, diagnosis: Diagnosis) -> bool:
        if not (advised := advised_move(diagnosis)):
            return False
        moves = " and ".join(f"{key.replace('_', ' ')} {amount}" for key, amount in advised.items())
        heading("Have you made the move, and marked the teeth again?")
        menu = {"later": "Not yet", "yes": f"Yes, as advised: {moves}", "other": "Yes, but I moved them otherwise"}
        with suppress(EOFError):
            choice = choose(menu, default="later").lower()
            while choice in ("yes", "y", "other"):
                try:
                    self.interview = next_attempt(self.interview, _own_move() if choice == "other" else advised)
                except InputError as error:
                    say(str(error), "  ")
                    if choice != "other":
                        break
                else:
                    self.file.save(self.interview)
                    return True
        return False


def _own_move() -> dict[str, str]:
    move: dict[str, str] = {}
    for member in ("pinion", "gear"):
        heading(f"How did you move the {member}?")
        say('Such as "in 0.1 mm" or "out 0.004 in". In is toward the other one. Enter if not at all.', "  ")
        way, _, amount = read_line().partition(" ")
        if way and not (way.lower() in ("in", "out") and amount):
            raise InputError('Give "in" or "out" first, and then the amount.')
        move |= {f"{member}_{way.lower()}": amount} if way else {}
    return move


def _meant(typed: str, question: Question) -> str:
    """The option whose words were typed, whole."""
    return next((name for name, words in question.options.items() if squash(words) == squash(typed)), typed)


def _explain(question: Question) -> None:
    say(question.why, "  ")
    if rules := [each for each in question.rules if each.text not in question.why]:
        say("The rules that wait on it:", "  ")
        for each in rules[:_MOST_RULES]:
            say(f"{each.text} ({each.rule})", "  - ")
        if rules[_MOST_RULES:]:
            say(f"And: {', '.join(each.rule for each in rules[_MOST_RULES:])}.", "  - ")
    say(f"If you don't know: {question.default or 'There is no result without it.'}", "  ")
    if question.find_out:
        say(f"To find out: {question.find_out}", "  ")


def _table(rows: list[Row], first: int) -> None:
    width = min(max((len(row.label) for row in rows), default=0), 32)
    for number, row in enumerate(rows, first):
        label = printable(row.label)
        say(row.value[:300] + (" (assumed)" if row.assumed else ""), f"{number:>4}. {label:<{width}}  ")
