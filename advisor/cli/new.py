"""Write a commented file to start from."""

import argparse
import csv
import shlex
import sys
from pathlib import Path

from advisor.common.errors import Fault, InputError
from advisor.common.paths import KNOWLEDGE

# Each kind's file in knowledge/starters/, where it goes by default, and the command that then uses it.
STARTERS = {
    "inquiry": ("inquiry.yaml", "inquiry.yaml", "advise {file} --pdf report.pdf"),
    "observation": ("observation.yaml", "observation.yaml", "diagnose {file}"),
    "table": ("table.csv", "inquiries.csv", "batch {file} --out results.xlsx"),
    "rule": ("rule.yaml", "house-rules/rules.yaml", "rules test --rules {file}"),
    "catalog": ("catalog.csv", "catalog.csv", "advise inquiry.yaml --catalog {file}"),
    "house": ("house.yaml", "house-rules/house.yaml", "advise inquiry.yaml --house {file} --pdf report.pdf"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("kind", choices=STARTERS, help="what to start")
    parser.add_argument(
        "file", metavar="FILE", nargs="?", help='where to write it; "-" prints it; a table may end in .xlsx'
    )


def run(args: argparse.Namespace) -> int:
    from advisor.common.files import unwritable, write_whole

    name, default, command = STARTERS[args.kind]
    text = (KNOWLEDGE / "starters" / name).read_text(encoding="utf-8")
    if args.file == "-":
        sys.stdout.write(text)
        return 0
    path = Path(args.file or default)
    endings = (".csv", ".xlsx") if name.endswith(".csv") else (".yaml", ".yml")
    try:
        path = path / Path(default).name if path.is_dir() or not path.suffix else path
        if path.suffix.lower() not in endings:
            raise InputError(Fault(f"must end in {' or '.join(endings)}.", file=str(path)))
        if path.exists():
            raise InputError(Fault("is there already, and is left as it is. Give another name.", file=str(path)))
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(str(path), error) from None
    if path.suffix.lower() == ".xlsx":
        _write_workbook(path, text)
    else:
        write_whole(path, text.encode("utf-8-sig" if path.suffix.lower() == ".csv" else "utf-8"))
    print(f"Wrote {path}. Edit it, then run:\n  bevel-advisor {command.format(file=shlex.quote(str(path)))}")
    return 0


def _write_workbook(path: Path, text: str) -> None:
    from advisor.batch.writer import table_file

    header, *rows = sorted(csv.reader(text.splitlines()), key=lambda row: row[0].startswith("#"))
    with table_file(path, header) as add:
        for row in rows:
            add(row)
