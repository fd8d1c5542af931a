import datetime
import zipfile

import pytest
from openpyxl import Workbook

from advisor.common import workbooks
from advisor.common.errors import InputError
from advisor.common.table import read_table
from advisor.inputs.inquiry import Inquiry
from advisor.knowledge.inquiries import read_inquiry

CLEAN = read_inquiry({"power": "7.5 kW", "input_speed": 1450, "ratio": 3, "gears.type": "spiral"})


def inquiries(path):
    table = read_table(path, Inquiry)
    return [read_inquiry(table.document(row)) for row in table.rows()]


def saved(tmp_path, text, encoding="utf-8"):
    (path := tmp_path / "table.csv").write_bytes(text.encode(encoding))
    return path


def workbook(tmp_path, rows, prepare=lambda sheet: None):
    book = Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("Drives")
    for row in rows:
        sheet.append(row)
    prepare(sheet)
    book.save(path := tmp_path / "table.xlsx")
    return path


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "power,input_speed,ratio,gears.type\n7.5 kW,1450,3:1,spiral",
        'Power [kW],Input Speed (rpm),RATIO,Gears Type\r\n7.5,"1,450",3,Spiral\r\n',
        "sep=;\npower (kW);input_speed;ratio;gears.type\n7,5;1.450;3;spiral\n",
        "Liste, März;;\n\n;power, kW;input speed;ratio;gears.type;Bemerkung\n;;;;\n;7,500;1 450;3,0;spiral;ü\n;;;;\n",
        "power_kw\tinput_speed_rpm\tratio\tgears.type\r7.5\t1450\t3\tspiral\r",
        "power,input_speed,ratio,gears.type\nkW,rpm,-,\n7.5,1450,3,spiral\n",
        "power (hp),power (kW),input_speed,ratio,gears.type\n,7.5,1450,3,spiral\n",
        "id,power (hp),input_speed,ratio,gears.type\n# note\n#1,7.5 kW,1450,3,spiral\nTotal,7.5,1450,3,\n",
        "power,input_speed,ratio,gears.type\n7.5 kW,1450,3,spiral\npower,input_speed,ratio,gears.type\n",
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(tmp_path, text, encoding):
    assert inquiries(saved(tmp_path, text, encoding)) == [CLEAN]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('power (kW),input_speed,ratio\n"1,500",1450,3', "may mean"),
        ("power (kW);input_speed;ratio\n7.5;1.450;3", "may mean"),
        ("power (kW);input_speed;ratio\n1.125;1450;3", '"1.125.? kW" or "1125 kW"'),
        ("power (kW);input_speed;ratio\n7;1,450;3", '"1.45 rpm" or "1450 rpm"'),
        ("power (kW),input_speed,ratio\n7,5,1450,3", "more cells than the header"),
        ("power (kW),input_speed,ratio,notes\n7,1450,3,\n7,5,1450,3,", "more cells than the header"),
        ("power (rpm),input_speed,ratio\n7,1450,3", "is not a unit of that"),
        ("power,input_speed,ratio (out/in)\n7 kW,1450,3", "takes no unit"),
        ("power,input_speed,ratio,driven_machin\n7 kW,1450,3,crusher", 'Did you mean "driven_machine"'),
        ("power,input_speed,ratio,gears.tpye\n7 kW,1450,3,spiral", 'Did you mean "gears.type"'),
        ("power (kW),power (hp),input_speed,ratio\n7,9,1450,3", "two columns"),
        ('title,power,input_speed,ratio\n"A,7 kW,1450,3\nB,7 kW,1450,3', "never closed"),
        ("name,price\nA,3", "no header row"),
        ("power,ratio\n" + "1,1\n" * 100_001, "limit of 100,000 rows"),
        ("power,ratio\n" + "," * 1_100_000, "limit of 1 MB"),
    ],
    ids=lambda value: value[:30],
)
def test_what_could_be_misread_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        inquiries(saved(tmp_path, text))


def test_lists_and_facts_in_columns(tmp_path):
    header = "input_speed,ratio,facts.food,mounting.pinion.bearing_positions (mm),duty_cycle"
    header += "".join(f",duty_cycle.{n}.share (%),duty_cycle[{n}].power (kW)" for n in (1, 2))
    rows = [
        "900,3,yes,40; 140,,80,5,20,9",
        '900,3,yes,40; 140,"[{share: 80 %, power: 5 kW}, {share: 20 %, power: 9 kW}]"',
    ]
    first, second = inquiries(saved(tmp_path, "\n".join([header, *rows])))
    assert first == second
    assert (first.facts, first.mounting.pinion.bearing_positions) == ({"food": "yes"}, (40, 140))
    assert [(step.share, step.power) for step in first.duty_cycle] == [(0.8, 5000), (0.2, 9000)]


def test_a_workbook_is_read_as_it_was_typed(tmp_path):
    def formats(sheet):
        sheet["A3"].number_format = '0.0" kW"'
        sheet["D3"].number_format = "0%"
        sheet.merge_cells("E3:E4")

    rows = [
        ["Inquiries"],
        ["power", "input_speed", "ratio", "ratio_tolerance (%)", "gears.type"],
        [7.5, 1450, datetime.time(3, 1), 0.03, "spiral"],
        ["7.5 kW", 1.451, datetime.timedelta(hours=41, minutes=11), 3],
    ]
    first, second = inquiries(workbook(tmp_path, rows, formats).rename(tmp_path / "misnamed.csv"))
    assert first == CLEAN.changed({"ratio_tolerance": 0.03})
    assert second == first.changed({"input_speed": 1.451, "ratio": 41 / 11})


@pytest.mark.parametrize(
    ("key", "stored", "number_format", "meant"),
    [
        ("peak_power", 20, r"0.0\ \h\p", "20 hp"),
        ("peak_power", 20, '0.0" hp"_);[Red]-0.0', "20 hp"),
        ("peak_power", 20, 'General" kW"', "20 kW"),
        ("peak_power", 21125, '#,##0.0," kW"', "21125 W"),
        ("gears.face_width", 1.25, r"# ?/?\"", "31.75 mm"),
        ("output_speed", 483, r'_(* #,##0_);_(* \(#,##0\);_(* "-"_)', "483 rpm"),
        ("output_speed", 483, "@", "483 rpm"),
        ("life", 20000, "0.00E+00", "20000 h"),
        ("ratio", 3, '0":1"', "3"),
        ("ratio", datetime.time(0, 5, 2, 500_000), "mm:ss.0", "2"),
        ("hours_per_day", datetime.time(8, 30), "h:mm", "8.5 h"),
        ("life", datetime.timedelta(hours=5000), "[h]:mm", "5000 h"),
    ],
)
def test_a_cell_means_what_its_format_shows(tmp_path, key, stored, number_format, meant):
    given = {"power": "5 kW", "input_speed": 1450, "ratio": 3}
    row = given | {key: stored}

    def formats(sheet):
        sheet.cell(2, list(row).index(key) + 1).number_format = number_format

    assert inquiries(workbook(tmp_path, [list(row), list(row.values())], formats)) == [
        read_inquiry(given | {key: meant})
    ]


def test_a_ratio_that_is_shown_as_one_to_three_is_as_ambiguous_as_typed(tmp_path):
    def formats(sheet):
        sheet["C2"].number_format = '"1:"0'

    with pytest.raises(InputError, match="may mean a reducer"):
        inquiries(workbook(tmp_path, [["power", "input_speed", "ratio"], ["5 kW", 1450, 3]], formats))


def test_semicolons_alone_settle_a_doubt_and_leave_inches_be(tmp_path):
    (found,) = inquiries(saved(tmp_path, "power (kW);input_speed;ratio;gears.face_width\n1,500;1.450;3;1.250 in"))
    assert (found.power, found.input_speed, found.gears.face_width) == (1500, 1450, 31.75)


def test_a_last_row_for_a_customer_called_total_is_an_inquiry(tmp_path):
    (found,) = inquiries(saved(tmp_path, "customer,title,power,input_speed,ratio\nTotal,Pump,5 kW,1450,3"))
    assert found.customer == "Total"


@pytest.mark.parametrize(
    ("cell", "told"), [("=1+1", "the formula"), ("#N/A", "not a number"), (datetime.date(2024, 3, 1), "the date")]
)
def test_a_cell_without_a_number_never_passes_for_empty(tmp_path, cell, told):
    with pytest.raises(InputError, match=f"service_factor.*{told}"):
        inquiries(workbook(tmp_path, [["power", "input_speed", "ratio", "service_factor"], ["5 kW", 1450, 3, cell]]))


def test_a_workbook_that_unpacks_past_the_limit(tmp_path, monkeypatch):
    path = workbook(tmp_path, [["power"]])
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet9.xml", b" " * 3_000_000)
    monkeypatch.setattr(workbooks, "MAX_UNPACKED", 2_000_000)
    with pytest.raises(InputError, match="unpacks to more than the limit of 2 MB"):
        read_table(path, Inquiry)
