"""A batch of varied inquiries as a whole process, and what ten times as much of each input costs."""

import csv
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from itertools import count
from pathlib import Path
from typing import Any

import advisor
from benchmarks.figures import Figure, seconds

_ABOUT_TEN = 12
_DUTY = {"power": "7.5 kW", "input_speed": "1450 rpm", "ratio": 3}
_MACHINES = ("belt conveyor", "centrifugal pump", "stone crusher", "concrete mixer", "uniform", "")


def run(rows: int = 1000) -> list[Figure]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        few_time, few_memory = _batch(folder, rows // 10)
        many_time, many_memory = _batch(folder, rows)
        return [
            Figure(f"batch of {rows:,} rows to XLSX, on two cores", many_time, "s", at_most=0.18 * rows),
            Figure("time for ten times the rows", many_time / few_time, "×", at_most=_ABOUT_TEN),
            Figure("peak memory of its largest process", many_memory, "MB"),
            Figure("that memory, for ten times the rows", many_memory / few_memory, "×", at_most=1.2),
            _tenfold("duty steps", 100, _with_steps, folder),
            _tenfold("house rules", 200, _with_rules, folder),
            _tenfold("sets in a house catalogue", 200, _with_catalog, folder),
        ]


def _batch(folder: Path, rows: int) -> tuple[float, float]:
    """Seconds, and megabytes."""
    chance = random.Random(1)
    with (folder / "in.csv").open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(["power (kW)", "input_speed", "ratio", "driven_machine", "gears.type"])
        for _ in range(rows):
            power, speed = f"{10 ** chance.uniform(-0.5, 2.2):.1f}", chance.choice([300, 720, 960, 1450, 2900])
            ratio = chance.choice([1, 1.5, 2, 2.5, 3, 3.7, 4, 5])
            table.writerow([power, speed, ratio, chance.choice(_MACHINES), chance.choice(["", "", "", "spiral"])])
    command = [sys.executable, "-m", "advisor", "batch"]
    command += [str(folder / "in.csv"), "--out", str(folder / "out.xlsx"), "--jobs", "2"]
    start = time.perf_counter()
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        said = process.stderr.read() if process.stderr else ""
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1) or f"{rows:,} rows" not in said:
        raise RuntimeError(f"the batch failed:\n{said}")
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def _tenfold(what: str, size: int, advise: Callable[[Path, int], Any], folder: Path) -> Figure:
    """Each run has files of its own, so that reading them is timed too."""
    numbers = count()

    def timed(size: int) -> float:
        return seconds(lambda: advise(folder / f"{size}-{next(numbers)}", size), runs=3)

    timed(size)
    return Figure(f"time for {10 * size:,} {what} over {size:,}", timed(10 * size) / timed(size), "×", _ABOUT_TEN)


def _with_steps(_: Path, size: int) -> Any:
    step = {"share": f"{100 / size} %"}
    steps = [
        step | {"input_torque": f"{20 + 40 * n / size:.2f} Nm", "input_speed": 500 + n % 90 * 10} for n in range(size)
    ]
    return advisor.advise({"ratio": 3, "duty_cycle": steps})


def _with_rules(path: Path, size: int) -> Any:
    rule = (
        "- {{id: house.n{0}, when: {{pinion_speed: {{above: {1} rpm}}}}, kind: advice, reason: Fast., source: Ours}}\n"
    )
    file = path.with_suffix(".yaml")
    file.write_text("".join(rule.format(n, 1000 + n * 5000 // size) for n in range(size)))
    return advisor.advise(_DUTY, rules=[file])


def _with_catalog(path: Path, size: int) -> Any:
    lines = ["part,type,pinion_teeth,gear_teeth,module,face_width (mm),material,rated_torque (Nm)"]
    for n in range(size):
        module, teeth = 1 + 9 * n / size, 14 + n % 7
        torque = 2.2 * module**3
        lines += [f"P{n},spiral,{teeth},{teeth * (1 + n % 4)},{module:.4f},{5 * module:.1f},AISI 8620,{torque:.1f}"]
    file = path.with_suffix(".csv")
    file.write_text("\n".join(lines))
    return advisor.advise(_DUTY, catalogs=[file])
