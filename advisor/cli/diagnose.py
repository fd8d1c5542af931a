"""Read a contact pattern."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from advisor.cli import options
from advisor.cli.output import print_json, print_summary, refuse_overwriting, section, wrapped, write_all

if TYPE_CHECKING:
    from advisor.results.diagnosis import Diagnosis


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("observation", metavar="OBSERVATION", type=Path, help="a YAML, JSON or TOML file")
    options.add_outputs(parser)
    options.add_rules(parser)


def run(args: argparse.Namespace) -> int:
    from advisor.troubleshooting import diagnose

    refuse_overwriting(args.observation, (args.pdf, args.html))
    result = diagnose(args.observation, rules=args.rules, full=args.full)
    files = _files(result, args)
    write_all(files)
    if args.json:
        print_json(result)
    else:
        print_summary(summary(result), files)
    return 0


def _files(result: "Diagnosis", args: argparse.Namespace) -> dict[Path, bytes]:
    if not (args.pdf or args.html):
        return {}
    from advisor.report import render_html, render_pdf

    files = {args.html: render_html(result).encode()} if args.html else {}
    return files | ({args.pdf: render_pdf(result)} if args.pdf else {})


def summary(result: "Diagnosis") -> str:
    causes = {reason.rule: reason.text for reason in result.reasons}
    lines = [wrapped(f"{result.title}: {result.gears}" if result.title else result.gears)]
    lines.append(wrapped(f"{result.verdict.replace('_', ' ').upper()}. {result.summary}"))
    for number, step in enumerate(result.steps, 1):
        text = step.titled_text
        lines += ["", wrapped(text, f"{number:>2}. ")]
        if (cause := causes.get(step.rule, "")) not in text:
            lines.append(wrapped(f"Why: {cause}", "    "))
    unsaid = [
        reason
        for reason in result.reasons
        if not any(reason.rule == step.rule or reason.text in step.text for step in result.steps)
    ]
    assumed = "; ".join(f"{each.field} = {each.value}" for each in result.assumptions)
    lines += section("Take care", (warning.text for warning in result.warnings))
    lines += section("From the earlier attempts", (reason.text for reason in unsaid if reason.topic == "attempts"))
    lines += section("House rules", (reason.text for reason in unsaid if reason.standing == "house"))
    lines += section("Expect", result.expect)
    lines += section("Assumed", [assumed] if assumed else [])
    return "\n".join(lines)
