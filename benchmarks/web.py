"""The interview's speed, and the server under twenty users. Memory is read from /proc, so it needs Linux."""

import html
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import httpx

import advisor
from benchmarks.figures import Figure

USERS, SECONDS, THINKING = 20, 60, 1.0


def run() -> list[Figure]:
    duties = [_duty(seed) for seed in range(USERS)]
    expected = [advisor.advise(duty).headline for duty in duties]
    figures = [Figure("next_question, slowest of 20 interviews", max(_question_times(duties)), "s", at_most=0.1)]
    with _server() as (address, pid):
        figures += _alone_and_beside_a_pdf(address, duties, expected)
        return figures + _crowd(address, pid, duties, expected)


def _duty(seed: int) -> dict[str, Any]:
    dice = random.Random(seed)
    return {
        "power": f"{dice.uniform(0.5, 90):.1f} kW",
        "input_speed": f"{dice.choice((350, 720, 960, 1450, 2900))} rpm",
        "ratio": f"{dice.uniform(1.2, 5):.2f}",
        "driven_machine": dice.choice(("belt conveyor", "concrete mixer", "heavy shock")),
        "life": f"{dice.randrange(2, 40) * 1000} h",
    }


def _question_times(duties: list[dict[str, Any]]) -> Iterator[float]:
    advisor.next_question({})
    for duty in duties:
        answers: dict[str, Any] = {}
        while True:
            start = time.perf_counter()
            question = advisor.next_question(answers)
            yield time.perf_counter() - start
            if question is None:
                break
            answers[question.field] = duty.get(question.field)


@contextmanager
def _server() -> Iterator[tuple[str, int]]:
    with tempfile.TemporaryDirectory() as state:
        command = [sys.executable, "-m", "advisor", "serve", "--port", "0", "--state", state]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                assert server.stdout and (address := re.search(r"http://\S+", server.stdout.readline()))
                yield address[0], server.pid
            finally:
                server.terminate()


class _User:
    """Goes through an interview as a browser does, the result beside each question included."""

    def __init__(self, address: str, thinking: float = 0) -> None:
        self.client = httpx.Client(base_url=address, follow_redirects=True, timeout=120, trust_env=False)
        self.thinking, self.waits, self.base = thinking, list[float](), ""

    def interview(self, duty: dict[str, Any], headline: str) -> bool:
        page = self.client.post("/start", data={"job": "advise"}).raise_for_status()
        self.base = page.url.path.partition("/q/")[0]
        while field := page.url.path.partition("/q/")[2]:
            time.sleep(random.uniform(0, 2 * self.thinking))
            start = time.perf_counter()
            form = {"answer": duty[field]} if field in duty else {"action": "unknown"}
            page = self.client.post(page.url, data=form).raise_for_status()
            self.waits.append(time.perf_counter() - start)
            if "data-panel" in page.text:
                self.client.get(f"{self.base}/panel").raise_for_status()
        return headline in html.unescape(self.client.get(f"{self.base}/result").raise_for_status().text)

    def pdf(self) -> bool:
        return self.client.get(f"{self.base}/report.pdf").raise_for_status().content.startswith(b"%PDF")


def _alone_and_beside_a_pdf(address: str, duties: list[dict[str, Any]], expected: list[str]) -> list[Figure]:
    printing, alone, beside = _User(address), _User(address), _User(address)
    assert printing.interview(duties[0], expected[0]) and alone.interview(duties[1], expected[1]) and printing.pdf()
    with ThreadPoolExecutor(1) as pool:
        pdf = pool.submit(printing.pdf)
        while not pdf.done():
            beside.interview(duties[2], expected[2])
        assert pdf.result()
    return [
        Figure("Browser, answer to next question, 95th percentile", _high(alone.waits), "s", at_most=0.1),
        Figure("The same while a PDF is being made", _high(beside.waits), "s", at_most=0.1),
    ]


def _crowd(address: str, pid: int, duties: list[dict[str, Any]], expected: list[str]) -> list[Figure]:
    users, end = [_User(address, THINKING) for _ in range(USERS)], time.monotonic() + SECONDS

    def visit(number: int) -> list[bool | None]:
        """For each interview, whether its result was right; None for an error."""
        verdicts: list[bool | None] = []
        while time.monotonic() < end:
            case = (number + len(verdicts)) % len(duties)
            try:
                right = users[number].interview(duties[case], expected[case])
                verdicts.append(right and (number >= 2 or users[number].pdf()))
            except httpx.HTTPError:
                verdicts.append(None)
        return verdicts

    with ThreadPoolExecutor(USERS) as pool:
        visits = [pool.submit(visit, number) for number in range(USERS)]
        time.sleep(SECONDS / 2)
        midway = _megabytes(pid)
        verdicts = [verdict for each in visits for verdict in each.result()]
    waits = [wait for user in users for wait in user.waits]
    return [
        Figure(f"{USERS} users for {SECONDS} s, an answer a second each: interviews finished", len(verdicts), ""),
        Figure("  errors", verdicts.count(None), "", at_most=0),
        Figure("  wrong results", verdicts.count(False), "", at_most=0),
        Figure("  answer to next question, median", statistics.median(waits), "s", at_most=0.1),
        Figure("  answer to next question, 95th percentile", _high(waits), "s"),
        Figure("  memory of the server and its workers at the end", _megabytes(pid), "MB"),
        Figure("  the same, over that at half time", _megabytes(pid) / midway, "×", at_most=1.1),
    ]


def _high(waits: list[float]) -> float:
    return statistics.quantiles(waits, n=20, method="inclusive")[-1]


def _megabytes(pid: int) -> float:
    total = 0
    for path in Path("/proc").glob("[0-9]*/status"):
        try:
            status = dict(line.partition(":")[::2] for line in path.read_text().splitlines())
        except OSError:
            continue
        if pid in (int(status["Pid"]), int(status["PPid"])) and "VmRSS" in status:
            total += int(status["VmRSS"].split()[0])
    return total / 1000
