import csv
import json
import signal
import subprocess
import sys

import pytest
from openpyxl import Workbook, load_workbook

import advisor
from advisor.cli import main

TABLE = """\
Inquiries of the week
Order;Title;Power (kW);Input speed;Ratio;Remark
007;=1+1;7,5;1.450;3;@home
008;../../escape;seven;1450;3;
009;Mixer;2 hp;960;2;-20 °C
"""
COMMAND = [sys.executable, "-m", "advisor", "batch"]


@pytest.fixture
def table(tmp_path):
    (path := tmp_path / "in.csv").write_text(TABLE, encoding="cp1252")
    return path


def batch(*arguments):
    return main(["batch", "--jobs", "1", *map(str, arguments)])


def rows_of(path):
    if path.suffix == ".xlsx":
        header, *rows = load_workbook(path).active.values
        return [dict(zip(header, row, strict=True)) for row in rows]
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=";"))


def test_json_is_one_result_a_row_in_order_and_a_bad_row_stops_nothing(table):
    done = subprocess.run([*COMMAND, table, "--json", "--jobs", "2"], capture_output=True, text=True)
    first, bad, last = map(json.loads, done.stdout.splitlines())
    alone = advisor.advise({"title": "=1+1", "power": "7.5 kW", "input_speed": 1450, "ratio": 3})
    assert first == alone.model_dump(mode="json")
    assert bad["row"] == 4 and bad["error"].startswith('row 4, column C "Power (kW)": found "seven"')
    assert last["title"] == "Mixer"
    assert done.returncode == 2 and 'not read: "Order", "Remark"' in done.stderr


def test_csv_keeps_the_users_columns_and_convention_and_runs_no_formula(table, tmp_path):
    batch(table, "--out", out := tmp_path / "out.csv")
    first, bad, last = rows_of(out)
    assert [first[name] for name in ("Order", "Title", "Power (kW)", "Remark")] == ["007", "'=1+1", "7,5", "'@home"]
    assert first["result.pinion_torque_nm"] == "49,3929"  # 7,500 W ÷ (1,450 × 2π/60)
    assert (bad["result.status"], last["Remark"]) == ("error", "'-20 °C")

    batch(out, "--out", again := tmp_path / "again.csv")
    assert list(rows_of(again)[0].items()) == list(first.items())


def test_xlsx_holds_text_as_text_and_results_as_numbers(table, tmp_path):
    batch(table, "--out", out := tmp_path / "out.xlsx")
    first = rows_of(out)[0]
    assert (first["Order"], first["Title"], first["result.pinion_torque_nm"]) == ("007", "=1+1", 49.3929)
    assert {cell.data_type for row in load_workbook(out).active for cell in row} <= {"s", "n"}
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.csv", "out.xlsx"]


def test_other_sheets_are_named_and_can_be_chosen_and_a_price_stays_a_number(tmp_path, capsys):
    book = Workbook()
    for title, price in (("January", 10.5), ("February", 1234.5)):
        sheet = book.create_sheet(title)
        sheet.append(["price", "power", "input_speed", "ratio"])
        sheet.append([price, "2 kW", 960, 2])
        sheet["A2"].number_format = '#,##0.00 "€"'
    book.save(table := tmp_path / "in.xlsx")
    assert batch(table) == 0
    assert 'not read: "February"' in capsys.readouterr().err
    assert batch(table, "--sheet", "March") == 2
    assert '"January" or "February"' in capsys.readouterr().err
    assert batch(table, "--sheet", "february", "--out", out := tmp_path / "out.xlsx") == 0
    price = load_workbook(out).active["A2"]
    assert (price.value, price.number_format) == (1234.5, '#,##0.00 "€"')


def test_a_title_never_chooses_the_path_of_a_pdf(tmp_path):
    (table := tmp_path / "in.csv").write_text("title,power,input_speed,ratio\n../escape,2 kW,960,2\n")
    assert batch(table, "--pdf", tmp_path / "reports") == 0
    assert list(tmp_path.rglob("*.pdf")) == [tmp_path / "reports" / "row-0002.pdf"]
    assert (tmp_path / "reports" / "row-0002.pdf").read_bytes().startswith(b"%PDF")


def test_a_set_that_fails_its_check_gives_status_one(tmp_path, capsys):
    header = "power,input_speed,gears.type,gears.pinion_teeth,gears.gear_teeth,gears.module,gears.face_width"
    (table := tmp_path / "in.csv").write_text(f"{header}\n200 kW,960,spiral,15,45,2,14 mm\n")
    assert batch(table, "--check") == 1
    assert capsys.readouterr().out.startswith("row 2: fails")


def test_a_run_that_cannot_start_touches_no_file(table, tmp_path):
    (out := tmp_path / "out.csv").write_text("earlier results")
    assert batch(table, "--out", out, "--catalog", tmp_path / "none.csv") == 2
    assert batch(table, "--out", table) == 2
    assert (out.read_text(), table.read_text("cp1252")) == ("earlier results", TABLE)


@pytest.mark.parametrize(
    ("stop", "kept"),
    [(signal.SIGINT, "out.xlsx"), (signal.SIGTERM, "out.xlsx"), (signal.SIGKILL, "out.xlsx.unfinished.csv")],
)
def test_an_interrupted_run_keeps_what_it_finished(tmp_path, stop, kept):
    (table := tmp_path / "in.csv").write_text(
        "n;power;input_speed;ratio\n" + "".join(f"{n};5 kW;960;2\n" for n in range(5000))
    )
    command = [*COMMAND, table, "--json", "--jobs", "2", "--out", tmp_path / "out.xlsx"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        assert process.stdout.readline() and process.stdout.readline()
        process.send_signal(stop)
        _, said = process.communicate(timeout=60)  # The pipes close only when the workers have ended too.
    rows = rows_of(tmp_path / kept)
    assert 2 <= len(rows) < 5000 and [int(row["n"]) for row in rows] == list(range(len(rows)))
    assert "Traceback" not in said and all(row["result.summary"] for row in rows)
