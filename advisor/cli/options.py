"""The flags that several commands share."""

import argparse
from pathlib import Path


def add_rules(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--rules", metavar="DIR", type=Path, action="append", default=[], help="add your own rules (may be repeated)"
    )


def add_catalog(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--catalog",
        metavar="FILE",
        type=Path,
        action="append",
        default=[],
        help="add your own catalogue, CSV or XLSX (may be repeated)",
    )


def add_outputs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print the result as JSON, and nothing else")
    parser.add_argument("--full", action="store_true", help="add to the JSON what otherwise only a report computes")
    parser.add_argument("--pdf", metavar="FILE", type=Path, help="write the report as a PDF")
    parser.add_argument("--html", metavar="FILE", type=Path, help="write the report as one HTML file")


def add_house(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--house", metavar="FILE", type=Path, help="your name, logo and sign-off fields for the report")
