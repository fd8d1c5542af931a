"""The speed and memory of one `advise`, and of the rating on arrays."""

import compileall
import statistics
import subprocess
import sys
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

import advisor
from advisor.design.existing import Library, named_set
from advisor.design.gearset import GearSet, geometry_of
from advisor.design.job import Job
from advisor.design.strength import Required, Strength
from advisor.knowledge.inquiries import read_inquiry
from advisor.knowledge.rulebase import load_rules
from benchmarks.figures import Figure, seconds
from benchmarks.seeded import seeded_inquiry

EXAMPLES = Path(__file__).parents[1] / "examples"
_PEAK_MEMORY = """
import resource, sys, advisor
for path in sys.argv[1:]:
    advisor.advise(path)
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))
"""


def _rate(job: Job, gears: GearSet) -> object:
    return Strength(job, gears, geometry_of(job, gears)).margin(Required.floors(gears.choices))


def _array_gain() -> float:
    job = Library(load_rules("design"), ()).job(read_inquiry(EXAMPLES / "existing-set.yaml"), checking=True)
    one, modules = named_set(job, ()), np.linspace(3.5, 8, 1000)
    many = replace(one, module=modules, face_width=5.5 * modules)
    singly = seconds(lambda: [_rate(job, replace(one, module=each, face_width=5.5 * each)) for each in modules[:100]])
    return (singly / 100) / (seconds(partial(_rate, job, many)) / len(modules))


def _process(*arguments: str) -> str:
    return subprocess.run([sys.executable, *arguments], capture_output=True, check=True, text=True).stdout


def _start_up() -> tuple[float, float]:
    """Seconds for the bare import and for a whole `advise`, taken in turns so that both meet the same machine."""
    compileall.compile_dir(Path(advisor.__file__).parent, quiet=1)  # As pip leaves it, and the libraries.
    bare = partial(_process, "-c", "import numpy, pydantic, durable.lang; from pydantic import BaseModel")
    whole = partial(_process, "-m", "advisor", "advise", str(EXAMPLES / "conveyor.yaml"), "--json")
    turns = [(seconds(bare, runs=1), seconds(whole, runs=1)) for _ in range(15)]
    return statistics.median(turn[0] for turn in turns), statistics.median(turn[1] for turn in turns)


def run() -> list[Figure]:
    paths = sorted(EXAMPLES.glob("*.yaml"))
    solved = [path for path in paths if advisor.advise(path).design]
    examples = [seconds(partial(advisor.advise, path)) for path in solved]
    # Each is run once, so that no rule's memory of its facts helps.
    fresh = [seconds(partial(advisor.advise, seeded_inquiry(seed)), runs=1) for seed in range(1000, 1100)]
    bare, whole = _start_up()
    return [
        Figure("Array rating against one candidate at a time, per candidate", _array_gain(), "times", at_least=30),
        Figure("Warm advise with its mounting, median of the examples", statistics.median(examples), "s", at_most=0.2),
        Figure("The same, slowest example that has a set", max(examples), "s", at_most=0.3),
        Figure("The same, median of 100 new seeded inquiries", statistics.median(fresh), "s", at_most=0.2),
        Figure("The same, slowest of them (a refusal runs its remedies)", max(fresh), "s"),
        Figure(
            "Peak memory over all examples", float(_process("-c", _PEAK_MEMORY, *map(str, paths))), "MB", at_most=300
        ),
        Figure("A bare import of NumPy, pydantic and durable-rules", bare, "s"),
        Figure("`advise --json` as a whole process, against that", whole / bare, "times", at_most=4),
    ]
