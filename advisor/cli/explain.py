"""Follow one conclusion back."""

import argparse
from pathlib import Path

from advisor.cli import options
from advisor.cli.output import wrapped


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inquiry", metavar="INQUIRY", type=Path, help="a YAML, JSON or TOML file, or an earlier report")
    parser.add_argument(
        "topic", metavar="TOPIC", help="a fact (finish), a number (contact_stress), an option (straight) or a rule"
    )
    parser.add_argument("--check", action="store_true", help='explain "check" rather than "advise"')
    parser.add_argument("--json", action="store_true", help="print the chain as JSON, and nothing else")
    options.add_rules(parser)
    options.add_catalog(parser)


def run(args: argparse.Namespace) -> int:
    from advisor.api import explain

    chain = explain(args.inquiry, args.topic, rules=args.rules, catalogs=args.catalog, checking=args.check)
    if args.json:
        print(chain.model_dump_json(indent=2))
        return 0
    print(wrapped(chain.title))
    for link in chain.links:
        origin = "; ".join(filter(None, (link.rule, link.source)))
        text = f"{'Assumed: ' * (link.kind == 'assumed')}{link.text}{f' [{origin}]' if origin else ''}"
        print(wrapped(text, "  " * link.depth + "- "))
    return 0
