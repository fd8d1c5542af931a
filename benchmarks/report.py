"""What a PDF costs as a whole process, beside WeasyPrint alone on the same HTML."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.figures import Figure

_INQUIRY = Path(__file__).parent.parent / "examples" / "arrow-example.yaml"
_ADVISE = "import sys; from advisor.cli import main; sys.exit(main())"
_ALONE = "import sys, weasyprint; weasyprint.HTML(filename=sys.argv[1]).write_pdf(sys.argv[2])"


def _process(code: str, *arguments: str | Path) -> tuple[float, float]:
    """The wall time in seconds and the peak memory in MB of one run."""
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, "-c", code, *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def run() -> list[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        html, pdf = Path(folder, "report.html"), Path(folder, "report.pdf")
        _process(_ADVISE, "advise", _INQUIRY, "--html", html)
        # In turn, so that a change in the machine's load falls on both alike.
        runs = [(_process(_ADVISE, "advise", _INQUIRY, "--pdf", pdf), _process(_ALONE, html, pdf)) for _ in range(3)]
    ours = statistics.median(seconds for (seconds, _), _ in runs)
    alone = statistics.median(seconds for _, (seconds, _) in runs)
    return [
        Figure("advise --pdf, whole process", ours, "s"),
        Figure("WeasyPrint alone on the same HTML", alone, "s"),
        Figure("advise --pdf over WeasyPrint alone", ours / alone, "×", at_most=2),
        Figure("advise --pdf, peak memory", max(memory for (_, memory), _ in runs), "MB", at_most=400),
    ]
