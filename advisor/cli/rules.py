"""List, show, check or test the rules."""

import argparse
import json
import textwrap
from pathlib import Path
from typing import TYPE_CHECKING, Any

from advisor.common.errors import InputError

if TYPE_CHECKING:
    from advisor.engine.model import Rule


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")
    for name, work, summary in (
        ("list", _list, "every rule, with its reason and source"),
        ("show", _show, "one rule in full"),
        ("facts", _facts, "the facts that a rule can read or conclude"),
        ("check", _check, "look for unknown facts, wrong units, cycles, conflicts and missing sources"),
        ("test", _test, "run the tests that stand beside the rules"),
    ):
        action = actions.add_parser(name, help=summary, description=f"{summary.capitalize()}.")
        action.set_defaults(work=work)
        action.add_argument("--rules", metavar="DIR", type=Path, action="append", default=[], help="add house rules")
        if name == "show":
            action.add_argument("id", metavar="ID", help="such as type.spiral-at-speed")
        if name in ("list", "show", "facts"):
            action.add_argument("--json", action="store_true", help="print JSON")


def run(args: argparse.Namespace) -> int:
    return int(args.work(args))


def _rules(args: argparse.Namespace) -> list[tuple[str, "Rule"]]:
    from advisor.knowledge.rulebase import JOBS, load_rules

    return [(job, rule) for job in JOBS for rule in load_rules(job, args.rules).rules.values()]


def _as_json(job: str, rule: "Rule") -> dict[str, Any]:
    return {
        "id": rule.id,
        "reason": rule.reason,
        "source": rule.source.text,
        "standing": rule.source.standing,
        "job": job,
        "kind": rule.kind,
        "priority": rule.priority,
        "house": rule.house,
        "when": rule.written.get("when"),
        "then": rule.written.get("then"),
    }


def _list(args: argparse.Namespace) -> int:
    rules = _rules(args)
    if args.json:
        print(json.dumps([_as_json(job, rule) for job, rule in rules], indent=2))
        return 0
    width = max((len(rule.id) for _, rule in rules), default=0)
    for _, rule in rules:
        reason = textwrap.shorten(rule.reason, 70, placeholder="...")
        print(f"{rule.id:<{width}}  {rule.kind:<10}  {reason}  [{'house: ' if rule.house else ''}{rule.source.text}]")
    return 0


def _show(args: argparse.Namespace) -> int:
    import yaml

    from advisor.common.syntax import AsWritten
    from advisor.engine.syntax import unknown

    rules = {rule.id: (job, rule) for job, rule in _rules(args)}
    if args.id not in rules:
        raise InputError(unknown(args.id, "the id of a rule", rules) + ' "bevel-advisor rules list" names them all.')
    job, rule = rules[args.id]
    if args.json:
        print(json.dumps(_as_json(job, rule), indent=2))
        return 0
    print(f"# A {'house' if rule.house else 'built-in'} rule for {job}: {rule.place}")
    print(f"# Source: {rule.source.text} ({rule.source.standing})")
    written = [dict(rule.written)]
    print(
        yaml.dump(written, Dumper=AsWritten, sort_keys=False, allow_unicode=True, default_flow_style=None, width=100),
        end="",
    )
    return 0


def _facts(args: argparse.Namespace) -> int:
    from advisor.knowledge.rulebase import JOBS, load_rules

    facts = [(job, fact) for job in JOBS for _, fact in sorted(load_rules(job, args.rules).facts.items())]
    if args.json:
        keys = ("name", "type", "choices", "label", "field", "house")
        print(json.dumps([{"job": job} | {key: getattr(fact, key) for key in keys} for job, fact in facts], indent=2))
        return 0
    width = max((len(fact.name) for _, fact in facts), default=0)
    for job, fact in facts:
        print(f"{job:<15}  {fact.name:<{width}}  {fact.label} ({' | '.join(fact.choices) or fact.type})")
    return 0


def _check(args: argparse.Namespace) -> int:
    from advisor.engine.conflicts import conflicts
    from advisor.engine.files import Faults
    from advisor.engine.testing import read_tests
    from advisor.knowledge.rulebase import JOBS, built_in_tests, house_tests, load_rules

    faults, lines = Faults(), []
    for job in JOBS:
        if base := faults.attempt(load_rules, job, args.rules):
            faults += conflicts(base)
            faults.attempt(read_tests, built_in_tests(job), load_rules(job))
            faults.attempt(read_tests, house_tests(job, args.rules), base)
            house = f" ({base.house_rules} of them the house's)" if args.rules else ""
            lines.append(f"{job}: {len(base.rules)} rules{house}, {len(base.facts)} facts, digest {base.digest}")
    if faults:
        raise InputError(dict.fromkeys(faults))
    print(*lines, "No fault found.", sep="\n")
    return 0


def _test(args: argparse.Namespace) -> int:
    """The built-in tests run on the built-in rules alone, since a house may mean to decide otherwise."""
    from advisor.engine.testing import failures, gaps, read_tests
    from advisor.knowledge.rulebase import JOBS, built_in_tests, house_tests, load_rules

    passed = failed = untested = 0
    for job in JOBS:
        plain, whole = load_rules(job), load_rules(job, args.rules)
        built_in = read_tests(built_in_tests(job), plain)
        for base, tests in ((plain, built_in), (whole, read_tests(house_tests(job, args.rules), whole))):
            for test in tests:
                found = failures(test, base)
                passed, failed = passed + (not found), failed + bool(found)
                for fault in found:
                    print(f"FAILED {fault}")
        for gap in gaps(built_in, plain):
            untested += 1
            print(f"UNTESTED {gap}")
    print(f"{passed} passed, {failed} failed{f', {untested} missing' if untested else ''}.")
    return 1 if failed else 0
