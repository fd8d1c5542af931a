import json
import subprocess
import sys
from pathlib import Path

import pytest

from advisor.cli import main

EXAMPLES = Path(__file__).parents[2] / "examples"


def run(capsys, *arguments):
    status = main([str(each) for each in arguments])
    return status, *capsys.readouterr()


def test_no_command_shows_the_way_in(capsys):
    status, out, _ = run(capsys)
    assert status == 0 and "bevel-advisor ask" in out


@pytest.mark.parametrize(
    ("command", "name", "exit_status", "status"),
    [
        ("advise", "conveyor", 0, "ok"),
        ("advise", "no-solution", 1, "no_solution"),
        ("check", "existing-set", 1, "fails"),
    ],
)
def test_the_exit_status_follows_the_result_which_is_still_given(capsys, command, name, exit_status, status):
    code, out, _ = run(capsys, command, EXAMPLES / f"{name}.yaml", "--json")
    assert (code, json.loads(out)["status"]) == (exit_status, status)
    assert run(capsys, command, EXAMPLES / f"{name}.yaml")[1].count(status.replace("_", " ").upper() + ".") == 1


def test_every_fault_is_listed_by_file_line_and_key_and_the_old_output_stays(capsys, tmp_path):
    inquiry, report = tmp_path / "bad.yaml", tmp_path / "report.pdf"
    inquiry.write_text("power: -3 kW\ninput_speed: 1450 kW\nratio: 3\nrotaton: cw\n")
    report.write_bytes(b"old")
    status, out, err = run(capsys, "advise", inquiry, "--pdf", report)
    assert (status, out, report.read_bytes()) == (2, "", b"old")
    for expected in ("bad.yaml, line 1: power", "line 2: input_speed", "line 4: rotaton", 'Did you mean "rotation"'):
        assert expected in err


def test_one_output_that_cannot_be_written_leaves_the_others_as_they_were(capsys, tmp_path):
    page = tmp_path / "report.html"
    page.write_text("old")
    status, _, err = run(
        capsys, "advise", EXAMPLES / "conveyor.yaml", "--html", page, "--dxf", tmp_path / "no" / "a.dxf"
    )
    assert (status, page.read_text(), list(tmp_path.iterdir())) == (2, "old", [page])
    assert "a.dxf: cannot be written" in err


def test_the_inquiry_is_never_overwritten(capsys, tmp_path):
    inquiry = tmp_path / "a.yaml"
    inquiry.write_text(text := (EXAMPLES / "conveyor.yaml").read_text())
    assert run(capsys, "advise", inquiry, "--html", inquiry)[0] == 2
    assert inquiry.read_text() == text


def test_a_report_is_rerun_and_says_what_has_changed(capsys, tmp_path):
    report, rules = tmp_path / "report.pdf", tmp_path / "ours"
    assert run(capsys, "advise", EXAMPLES / "conveyor.yaml", "--pdf", report, "--brief")[0] == 0
    assert "Nothing has changed." in run(capsys, "advise", report)[1]
    rules.mkdir()
    (rules / "a.yaml").write_text(
        "- {id: ours.grind, then: {finish: ground}, priority: 9, reason: We grind., source: Us}"
    )
    changes = json.loads(run(capsys, "advise", report, "--rules", rules, "--json")[1])["changes"]
    assert "The finish was lapped, and is now ground." in changes
    assert any(change.startswith("The rule base was") for change in changes)


def test_explain_prints_the_chain(capsys):
    status, out, _ = run(capsys, "explain", EXAMPLES / "conveyor.yaml", "straight")
    assert status == 0 and "Why not straight?" in out and "input_speed: 1,450 rpm" in out


def test_a_plain_run_loads_nothing_that_only_a_report_needs():
    code = f"""
import sys
from advisor.cli import main
main(["advise", {str(EXAMPLES / "conveyor.yaml")!r}, "--json"])
heavy = {{"weasyprint", "jinja2", "ezdxf", "openpyxl", "fastapi", "advisor.design.boundaries"}}
sys.exit(" ".join(heavy & set(sys.modules)) or 0)
"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr) == (0, "")
