import base64
import io

import pytest
from openpyxl import Workbook
from PIL import Image

from advisor.common.errors import InputError
from advisor.design.catalog_rating import CatalogLoad, rate_by_catalog
from advisor.knowledge.catalogs import load_catalogs
from advisor.knowledge.house import load_house
from advisor.knowledge.inquiries import read_inquiry

HEADER = "Part No;Type;Pinion teeth;Gear teeth;Module;Face width (mm);Material;"
HEADER += "Rated torque (Nm);Rated power;Rated speed;Price\n"


def catalog(tmp_path, rows, header=HEADER):
    path = tmp_path / "Our Stock.csv"
    path.write_text("Price list\n\n" + header + rows, encoding="cp1252")
    return load_catalogs([path])


def test_a_house_catalogue_with_and_without_ratings(tmp_path):
    rows = "Spiral sets\nS1;spiral;15;45;2,5;17,5;AISI 8620;1.200;;1.500;9\nS2;Straight;20;40;3;20;C45;;;;9\n"
    catalogs = catalog(tmp_path, rows + "S3;zerol;20;20;3;10;nitrided steel;;3,1416 kW;300;9\n")
    own = catalogs[0]
    rated, unrated, by_power = own.sets
    assert (own.id, own.house, len(catalogs)) == ("our-stock", True, 4)
    assert (rated.module, rated.face_width, rated.rated_torque, rated.rated_speed) == (2.5, 17.5, 1200, 1500)
    assert (rated.spiral_angle, unrated.spiral_angle, by_power.spiral_angle) == (35, 0, 0)
    assert "spiral angle 35°" in rated.notes[0].text
    assert by_power.rated_torque == pytest.approx(100, rel=1e-5)

    duty = CatalogLoad(400, 1000, "uniform", "uniform", None, 10, "oil_bath", 1, application_factor=1.5)
    assert rate_by_catalog(rated, duty).margin == 2
    assert rate_by_catalog(rated, duty._replace(pinion_speed=3000)).margin == 1
    assert rate_by_catalog(rated, duty).reasons[0].standing == "house"
    assert rate_by_catalog(unrated, duty) is None
    inquiry = {"power": "1 kW", "input_speed": 100, "gears": {"catalog": "Our Stock", "part": "s1"}}
    assert read_inquiry(inquiry, catalogs).gears.part == "S1"


def test_every_sheet_of_sets_is_read_and_a_price_list_is_not(tmp_path):
    book, header = Workbook(), ["part", "type", "z1", "z2", "module", "face_width (mm)", "material"]
    sheets = {
        "Prices": [["part", "type", "module", "price"], ["S1", "straight", 3, 9]],
        "Straight": [header, ["S1", "straight", 20, 40, 3, 20, "C45"]],
        "Spiral": [header, ["S2", "spiral", 15, 45, 4, 28, "AISI 8620"]],
    }
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path := tmp_path / "ours.xlsx")
    assert [each.part for each in load_catalogs([path])[0].sets] == ["S1", "S2"]

    book["Spiral"]["A2"] = "s1"
    book.save(path := tmp_path / "twice.xlsx")
    with pytest.raises(InputError, match='sheet "Spiral": row 2, column A.*row 2 of the sheet "Straight"'):
        load_catalogs([path])


def test_a_rating_under_an_unknown_header_is_not_passed_over(tmp_path):
    header = "part;type;z1;z2;module;face_width (mm);material;Allowable torque (Nm)\n"
    with pytest.raises(InputError, match="Call it rated_torque"):
        catalog(tmp_path, "S1;spiral;15;45;4;28;AISI 8620;100", header)


def test_every_bad_row_is_named_by_row_and_column(tmp_path):
    rows = [
        "S1;spiral;15;45;4;28;AISI 8620",
        "S1;spiral;15;45;5;28;AISI 8620",
        "S3;worm;15;45;4;;AISI 8620",
        "S4;spiral;45;15;4;28;AISI 8620",
        "S5;spiral;15;45;4;280;cheese",
        "S6;spiral;15;45;4;28;AISI 8620;;5 kW",
    ]
    with pytest.raises(InputError) as error:
        catalog(tmp_path, "\n".join(rows))
    places = [fault.key.partition(' "')[0] for fault in error.value.faults]
    assert places == [f"row {row}, column {column}" for row, column in ("5A", "6B", "6F", "7C", "8F", "8G", "9J")]


@pytest.mark.parametrize(
    ("header", "message"),
    [
        ("part;type;module\n", "no column for pinion_teeth, gear_teeth, face_width, material"),
        ("part;type;z1;z2;module;face_width;material;Torque (Nm)\n", "Call it rated_torque"),
    ],
)
def test_a_column_that_is_lacking_or_would_be_passed_over(tmp_path, header, message):
    with pytest.raises(InputError, match=message):
        catalog(tmp_path, "S1;spiral;15", header)


def test_the_house_with_its_logo_drawn_afresh(tmp_path):
    Image.new("RGB", (1800, 300), "navy").save(tmp_path / "logo.jpg", comment=b"private remark")
    (tmp_path / "house.yaml").write_text("Name: Our Gears\nlogo: logo.jpg\nsign-off: [Drawn, Checked]\n")
    house = load_house([tmp_path])
    png = base64.b64decode(house.logo.removeprefix("data:image/png;base64,"))
    assert (house.name, house.sign_off) == ("Our Gears", {"Drawn": "", "Checked": ""})
    assert Image.open(io.BytesIO(png)).size == (900, 150) and b"private" not in png
    assert load_house([tmp_path / "elsewhere"]) is None


@pytest.mark.parametrize(
    ("logo", "message"), [("../outside.png", "not a file in the folder"), ("house.yaml", "not a picture")]
)
def test_a_logo_is_a_picture_in_the_houses_folder(tmp_path, logo, message):
    Image.new("RGB", (2, 2)).save(tmp_path / "outside.png")
    (tmp_path / "house").mkdir()
    (file := tmp_path / "house" / "house.yaml").write_text(f"name: Our Gears\nlogo: {logo}\n")
    with pytest.raises(InputError, match=f"line 2: logo: .*{message}"):
        load_house(file=file)
