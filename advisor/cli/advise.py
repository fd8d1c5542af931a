"""Recommend a set; `check` shares all of this but the job."""

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from advisor.cli import options
from advisor.cli.output import print_json, print_summary, refuse_overwriting, wrapped, write_all

if TYPE_CHECKING:
    from advisor.results.recommendation import Recommendation


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inquiry", metavar="INQUIRY", type=Path, help="a YAML, JSON or TOML file, or an earlier report")
    options.add_outputs(parser)
    parser.add_argument("--dxf", metavar="FILE", type=Path, help="write both blanks as a DXF drawing")
    parser.add_argument("--brief", action="store_true", help="leave the worked calculation out of the report")
    parser.add_argument("--paper", choices=("a4", "letter"), type=str.lower, help="the page size of the PDF")
    parser.add_argument("--date", metavar="TEXT", help="the date to print on the report")
    options.add_rules(parser)
    options.add_catalog(parser)
    options.add_house(parser)


def run(args: argparse.Namespace) -> int:
    from advisor import api
    from advisor.cli.summary import summary

    refuse_overwriting(args.inquiry, (args.pdf, args.html, args.dxf))
    job = api.check if args.command == "check" else api.advise
    full = bool(args.full or args.pdf or args.html)
    result = job(args.inquiry, rules=args.rules, catalogs=args.catalog, house=args.house, full=full)
    files = _files(result, args)
    write_all(files)
    if args.json:
        print_json(result)
    else:
        print_summary(summary(result), files)
    return 1 if result.status in ("no_solution", "fails") else 0


def _files(result: "Recommendation", args: argparse.Namespace) -> dict[Path, bytes]:
    files = {}
    if args.pdf or args.html:
        from advisor.report import render_html, render_pdf, unprintable

        style = {"brief": args.brief, "paper": args.paper, "date": args.date}
        if args.html:
            files[args.html] = render_html(result, **style).encode()
        if args.pdf:
            files[args.pdf] = render_pdf(result, **style)
            for warning in unprintable(result):
                print(wrapped(warning), file=sys.stderr)
    if args.dxf and result.design:
        from advisor.report.dxf import render_dxf

        files[args.dxf] = render_dxf(result)
    elif args.dxf:
        print("There is no set to draw, so no DXF is written.", file=sys.stderr)
    return files
