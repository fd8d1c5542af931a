import os
import signal
import subprocess
import sys

import pexpect
import pytest

import advisor
from advisor.common.paths import RULES
from advisor.interview.answers import load

COMMAND = [sys.executable, "-m", "advisor", "ask"]
ENVIRONMENT = os.environ | {"PYTHONPATH": str(RULES.parent), "TERM": "xterm", "COLUMNS": "100"}
DOWN = "\x1b[B"


def piped(folder, lines, *arguments):
    text = "".join(f"{line}\n" for line in lines)
    done = subprocess.run(
        [*COMMAND, *arguments], input=text, capture_output=True, text=True, cwd=folder, env=ENVIRONMENT, timeout=120
    )
    assert "Traceback" not in done.stderr
    return done


def answers_in(path):
    return load(path.read_bytes(), path.name).answers


class Terminal(pexpect.spawn):
    def __init__(self, folder, *arguments):
        super().__init__(COMMAND[0], [*COMMAND[1:], *arguments], 60, cwd=folder, env=ENVIRONMENT, encoding="utf-8")

    def at(self, words, keys):
        self.expect_exact(words)
        self.expect_exact("\x1b[?2004h")  # The prompt has taken over the terminal.
        self.send(keys)


def test_a_terminal_goes_from_the_motor_to_the_pdf_with_arrow_keys_and_completion(tmp_path):
    with Terminal(tmp_path) as terminal:
        terminal.at("What would you like to do?", DOWN + "\r")
        terminal.at("What power", "7.5\r")
        terminal.at("with no unit", "7.5 kW\r")
        terminal.at("How fast", "1450\r")
        terminal.at("What ratio", "why\r")
        terminal.at("numbers of teeth", "480 rpm\r")
        terminal.at("What machine", "concrete mi")
        terminal.expect_exact("Concrete mixer")
        terminal.send(DOWN + "\r")
        terminal.at("What turns", "\r")
        terminal.at("At what angle", "back\r")
        terminal.at("What turns", "review\r")
        terminal.at("Your answers", "rotation\r")
        terminal.at("Which way", DOWN + DOWN + "\r")
        terminal.at("At what angle", "done\r")
        terminal.expect_exact("Written: inquiry.pdf")
        terminal.expect(pexpect.EOF)
    assert terminal.exitstatus == 0
    assert answers_in(tmp_path / "inquiry.yaml") == {
        "power": "7.5 kW",
        "input_speed": "1450",
        "output_speed": "480 rpm",
        "driven_machine": "Concrete mixer",
        "prime_mover": None,
        "rotation": "ccw",
    }
    assert advisor.advise(tmp_path / "inquiry.pdf").design == advisor.advise(tmp_path / "inquiry.yaml").design


@pytest.mark.parametrize("how", ["interrupted", "killed"])
def test_a_broken_off_interview_resumes_where_it_was(tmp_path, how):
    with Terminal(tmp_path, "--job", "advise") as terminal:
        terminal.at("What power", "\r")
        terminal.at("What torque", "50 Nm\r")
        terminal.at("How fast", "\x03" if how == "interrupted" else "")
        if how == "killed":
            terminal.kill(signal.SIGKILL)
        terminal.expect(pexpect.EOF)
        assert "Traceback" not in terminal.before
    done = piped(tmp_path, ["", "900"])
    assert "What power" not in done.stdout and "How fast" in done.stdout
    assert done.returncode == 2 and "still needs: ratio" in done.stderr
    assert answers_in(tmp_path / "inquiry.yaml") == {"power": None, "input_torque": "50 Nm", "input_speed": "900"}


def test_no_input_at_all_leaves_no_file(tmp_path):
    assert piped(tmp_path, []).returncode == 2
    assert not list(tmp_path.iterdir())


def test_a_file_of_somebody_else_is_never_written_over(tmp_path):
    mine = "# Mine.\npower: 900 kW\ninput_speed: 100 rpm\ncustomer: Acme\n"
    (tmp_path / "inquiry.yaml").write_text(mine)
    (tmp_path / "inquiry-2.pdf").write_text("Mine too.")
    done = piped(tmp_path, ["3", "review", "room for the gear", "50 mm"], "inquiry.yaml")
    assert done.returncode == 1 and "NO SOLUTION" in done.stdout
    assert (tmp_path / "inquiry.yaml").read_text() == mine
    assert (tmp_path / "inquiry-2.pdf").read_text() == "Mine too."
    assert answers_in(tmp_path / "inquiry-2.yaml").keys() >= {"customer", "ratio", "max_gear_diameter"}


def test_a_fitter_goes_through_two_attempts_in_plain_lines(tmp_path):
    first = [
        "3",
        "spiral",
        "gear",
        "tip",
        "2",
        "clear",
        "tip",
        "2",
        "clear",
        "no",
        "new",
        "0.15 mm",
        "0.1 mm to 0.2 mm",
    ]
    second = ["other", "in 0.1 mm", "", "centre", "centre", "centre", "centre", "0.14 mm"]
    done = piped(tmp_path, [*first, "done", *second, "done"])
    assert done.returncode == 0 and done.stdout.index("ADJUST") < done.stdout.index("ACCEPT")
    assert advisor.diagnose(tmp_path / "observation.yaml").log[0].move == "pinion in 0.10 mm"
