import pytest

from advisor.common.documents import parse_document, read_document
from advisor.common.errors import InputError
from advisor.common.files import replacing, write_whole
from advisor.knowledge.inquiries import read_inquiry

YAML = "title: Förderband\npower: 7.5 kW\ninput_speed: 1450\nratio: 3:1\ndust: no\ngears:\n  face_width: 1¼ in\n  spiral_angle: 35°\n"  # noqa: E501
CLEAN = {
    "title": "Förderband",
    "power": "7500 W",
    "input_speed": 1450,
    "ratio": 3,
    "dust": False,
    "gears": {"face_width": "31.75 mm", "spiral_angle": 35},
}
JSON = """// a note
{"title": "F\\u00f6rderband", "power": "7.5 kW", "input_speed": 1450, "ratio": 3.0, "dust": false, "notes": null,
\t"gears": {"face_width": "1 1/4\\"", "spiral_angle": 35,},
}"""
TOML = """title = "Förderband"\npower = "7.5 kW"\ninput_speed = 1_450\nratio = 3.0\ndust = false
[gears]\nface_width = '1¼ in'\nspiral_angle = 35\n"""
ENCODINGS = ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850"]
SAVED = {
    **{encoding: ("a.yaml", YAML.encode(encoding)) for encoding in ENCODINGS},
    "crlf": ("a.YAML", YAML.replace("\n", "\r\n").encode()),
    "cr": ("a.yml", YAML.replace("\n", "\r").encode()),
    "tab": ("a.yaml", YAML.replace("  face", "\tface").encode()),
    "no-break spaces": ("a.yaml", YAML.replace(" ", "\xa0").encode()),
    "decomposed accent": ("a.yaml", YAML.replace("ö", "o\u0308").encode()),
    "keys": ("a.yaml", YAML.replace("input_speed", "Input Speed").replace("face_width", "FACE-WIDTH").encode()),
    "dotted": ("a.yaml", YAML.replace("gears:\n", "").replace("  ", "gears.").encode()),
    "fenced": ("a.yaml", f"```yaml\n---\n{YAML}```\n".encode()),
    "merged": ("a.yaml", YAML.replace("  spiral_angle: 35°", "  <<: {spiral_angle: 35, face_width: 9 mm}").encode()),
    "json": ("a.json", JSON.encode("utf-16")),
    "toml": ("a.toml", TOML.encode("utf-8-sig")),
    "toml by its content": ("a.txt", TOML.encode()),
}


@pytest.mark.parametrize(("name", "data"), SAVED.values(), ids=SAVED)
def test_a_file_reads_the_same_however_it_was_saved(name, data):
    assert read_inquiry(parse_document(data, name)) == read_inquiry(CLEAN)


@pytest.mark.parametrize(
    ("title", "encoding"),
    [
        ("Привод ленточного конвейера", "cp1251"),
        ("Przekładnia stożkowa", "cp1250"),
        ("コンベヤの駆動装置", "cp932"),
        ("Réducteur à 90°", "mac_roman"),
        ("Réducteur à 90° – série Ø40, größer", "cp1252"),
    ],
)
def test_code_pages(title, encoding):
    assert parse_document(f"title: {title}\npower: 5 kW\n".encode(encoding), "a.yaml").data["title"] == title


def test_a_comma_in_a_number_survives_braces():
    assert parse_document(b"{power: 7,5 kW, input_speed: 1,450 rpm, ratio: 3}", "a.yaml").data == {
        "power": "7,5 kW",
        "input_speed": "1,450 rpm",
        "ratio": "3",
    }


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.yaml", "power: 5 kW\npower: 6 kW"),
        ("a.yaml", "power: 5 kW\nPower: 6 kW"),
        ("a.yaml", "gears: {module: 4}\ngears.module: 5"),
        ("a.json", '{"power": "5 kW",\n"power": "6 kW"}'),
        ("a.toml", 'power = "5 kW"\npower = "6 kW"'),
    ],
)
def test_a_key_given_twice_is_refused(name, text):
    with pytest.raises(InputError, match="line 2.*twice"):
        read_inquiry(parse_document(text.encode(), name), partial=True)


@pytest.mark.parametrize(
    ("name", "text", "line"),
    [
        ("a.yaml", "ratio: 3\nduty_cycle:\n  - share: 50 %\n  - Share: half\n", 4),
        ("a.json", '{"ratio": 3,\n"duty_cycle": [{"share": "50 %"},\n{\n"share": "half"}]}', 4),
        ("a.toml", 'ratio = 3\n[[duty_cycle]]\nshare = "50 %"\n[[duty_cycle]]\nshare = "half"', 5),
    ],
)
def test_a_fault_has_its_file_line_and_key(name, text, line):
    with pytest.raises(InputError) as error:
        read_inquiry(parse_document(text.encode(), name), partial=True)
    assert [fault[1:] for fault in error.value.faults] == [("duty_cycle[2].share", name, line)]


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
CHAIN = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(25))
PAST_LIMITS = {
    "size": ("a.yaml", "# " + "x" * 1_000_000, "limit of 1 MB"),
    "deep yaml": ("a.yaml", "[" * 500_000, "limit of 20 levels"),
    "deep json": ("a.json", "[" * 200_000 + "]" * 200_000, "limit of 20 levels"),
    "21 levels": ("a.json", "[" * 21 + "]" * 21, "limit of 20 levels"),
    "deep toml": ("a.toml", "a = " + "[" * 30_000, "limit of 20 levels"),
    "dotted toml": ("a.toml", "a." * 400_000 + "a = 1", "limit of 20 levels"),
    "alias bomb": ("a.yaml", BOMB, "limit"),
    "deep by aliases": ("a.yaml", CHAIN, "limit of 20 levels"),
    "alias of itself": ("a.yaml", "a: &a [*a]", "limit"),
    "duty steps": ("a.yaml", "duty_cycle:\n" + "- {share: 1 %, power: 1 kW}\n" * 1001, "limit of 1,000"),
    "code": ("a.yaml", "title: !!python/name:os.getcwd", "tags are not read"),
    "two documents": ("a.yaml", "ratio: 3\n---\nratio: 4", "second document"),
    "not text": ("a.yaml", "PK\x03\x04", "not a text file"),
}


@pytest.mark.parametrize(("name", "text", "message"), PAST_LIMITS.values(), ids=PAST_LIMITS)
def test_input_past_a_limit_names_it(name, text, message):
    with pytest.raises(InputError, match=message):
        read_inquiry(parse_document(text.encode(), name))


def test_twenty_levels_are_within_the_limit():
    assert parse_document(b"[" * 20 + b"]" * 20, "a.yaml").data


def test_a_mapping_that_holds_itself_is_refused():
    mapping = {}
    mapping["gears"] = mapping
    with pytest.raises(InputError, match="limit of 20 levels"):
        read_inquiry(mapping)


def test_a_missing_file_is_bad_input(tmp_path):
    for path in (tmp_path / "none.yaml", tmp_path):
        with pytest.raises(InputError, match="cannot be read"):
            read_document(path)


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "report.pdf"
    write_whole(path, b"old")
    with pytest.raises(KeyboardInterrupt), replacing(path) as draft:
        draft.write_bytes(b"half")
        raise KeyboardInterrupt
    assert [(each.name, each.read_bytes()) for each in tmp_path.iterdir()] == [("report.pdf", b"old")]
    with pytest.raises(InputError, match="cannot be written"):
        write_whole(tmp_path / "no-folder" / "report.pdf", b"")


def test_an_indent_of_mixed_tabs_and_spaces_is_named_as_the_cause():
    with pytest.raises(InputError, match="by tabs and others by spaces"):
        parse_document(b"mounting:\n  gear:\n\tstyle: straddle\n    preload: 1 kN\n", "inquiry.yaml")
