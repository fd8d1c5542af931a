"""Read a contact pattern."""

import argparse
import shutil
import textwrap
from pathlib import Path
from typing import TYPE_CHECKING

from advisor.cli import options

if TYPE_CHECKING:
    from advisor.results.diagnosis import Diagnosis


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("observation", metavar="OBSERVATION", type=Path, help="a YAML, JSON or TOML file")
    options.add_outputs(parser)
    options.add_rules(parser)


def run(args: argparse.Namespace) -> int:
    from advisor.common.files import write_whole
    from advisor.troubleshooting import diagnose

    result = diagnose(args.observation, rules=args.rules, full=args.full)
    if args.pdf or args.html:
        from advisor.report import render_html, render_pdf

        if args.pdf:
            write_whole(args.pdf, render_pdf(result))
        if args.html:
            write_whole(args.html, render_html(result).encode())
    print(result.model_dump_json(indent=2) if args.json else summary(result))
    return 0


def summary(result: "Diagnosis") -> str:
    width = min(max(shutil.get_terminal_size().columns, 40), 100)

    def wrapped(text: str, lead: str = "") -> str:
        return textwrap.fill(text, width, initial_indent=lead, subsequent_indent=" " * len(lead))

    causes = {reason.rule: reason.text for reason in result.reasons}
    lines = [wrapped(f"{result.title}: {result.gears}" if result.title else result.gears)]
    lines.append(wrapped(f"{result.verdict.replace('_', ' ').upper()}. {result.summary}"))
    for number, step in enumerate(result.steps, 1):
        text = step.text if step.text.startswith(step.title) else f"{step.title}. {step.text}"
        lines += ["", wrapped(text, f"{number:>2}. ")]
        if (cause := causes.get(step.rule, "")) not in text:
            lines.append(wrapped(f"Why: {cause}", "    "))
    assumed = [f"{each.field} = {each.value}" for each in result.assumptions]
    for heading, texts in (
        ("Expect", result.expect),
        ("Take care", [warning.text for warning in result.warnings]),
        ("House rules", [reason.text for reason in result.reasons if reason.standing == "house"]),
        ("Assumed", ["; ".join(assumed)] if assumed else []),
    ):
        if texts:
            lines += ["", f"{heading}:", *(wrapped(text, "  - ") for text in texts)]
    return "\n".join(lines)
