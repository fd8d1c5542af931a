"""Run the benchmarks named on the command line, or all: every module here that has a `run`."""

import importlib
import pkgutil
import sys

import benchmarks


def main() -> int:
    names = sys.argv[1:] or [m.name for m in pkgutil.iter_modules(benchmarks.__path__) if m.name != "__main__"]
    missed = 0
    for name in names:
        if run := getattr(importlib.import_module(f"benchmarks.{name}"), "run", None):
            print(f"\n{name}", flush=True)
            for figure in run():
                print(f"  {figure}", flush=True)
                missed += not figure.holds
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
