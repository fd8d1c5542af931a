"""The command line. Each command is a module with `configure(parser)` and `run(args)`, imported only when used."""

import argparse
import atexit
import gc
import importlib
import os
import sys
from collections.abc import Sequence

from advisor.common.errors import InputError, SetupError

COMMANDS = {
    "advise": "recommend a set for an inquiry",
    "check": "rate the set that an inquiry names, as it is",
    "diagnose": "read a contact pattern: which shim, which way, how much",
    "ask": "guided questions in the terminal",
    "serve": "the same in a browser",
    "batch": "one inquiry for each row of a table",
    "explain": "follow one conclusion back to the answers and the sources",
    "new": "write a commented file to start from",
    "schema": "print a JSON Schema for your editor",
    "rules": "list, show, check and test the rule base",
}

_WAY_IN = """\
To start:
  bevel-advisor ask                                   answer a few questions
  bevel-advisor serve                                 or do so in a browser
  bevel-advisor advise inquiry.yaml --pdf report.pdf  or bring a file ("bevel-advisor new inquiry" writes one)

Exit status: 0 a result; 1 nothing meets the duty, or the set fails; 2 bad input."""


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    # The arrays are small, so a pool of BLAS threads would only cost start-up time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # Looking for them reads every installed package.
    # Start-up makes many objects and little garbage; collecting as usual, and at exit, would take a fifth of a run.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="backslashreplace")
    try:
        return _run(arguments)
    except (InputError, SetupError) as error:
        print(error, file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def _run(arguments: list[str]) -> int:
    from advisor.common.version import VERSION

    parser = argparse.ArgumentParser(
        prog="bevel-advisor",
        description="Choose, rate, mount and set up bevel and hypoid gears.",
        epilog=_WAY_IN,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".")
        if arguments[:1] == [name]:
            importlib.import_module(f"advisor.cli.{name}").configure(command)
    args = parser.parse_args(arguments)
    if args.command is None:
        parser.print_help()
        return 0
    return int(importlib.import_module(f"advisor.cli.{args.command}").run(args))
