"""Whatever is typed or saved, a reader gives a result or refuses it in its own words."""

import io
import math
import random
import zipfile
from contextlib import suppress
from typing import get_args

import pytest
import yaml

from advisor.cli import main
from advisor.common.documents import parse_document
from advisor.common.errors import InputError
from advisor.common.model import dotted_keys
from advisor.common.paths import KNOWLEDGE
from advisor.common.table import read_table
from advisor.common.units import Kind
from advisor.common.values import read_quantity
from advisor.inputs.inquiry import Inquiry
from advisor.inputs.observation import read_observation
from advisor.knowledge.catalogs import load_catalogs
from advisor.knowledge.house import load_house
from advisor.knowledge.inquiries import doubts, read_inquiry
from advisor.knowledge.rulebase import load_rules
from tests.inputs.test_documents import JSON, TOML

ROUNDS = 1
PIECES = [
    *"0123456789,.,. -+/:;'\"%°¼²e\n\t\r[]{}&*!|>#=?@\\\x00٣\ud800",
    *[
        "kW",
        "in",
        "rpm",
        "mm",
        "nan",
        "1e400",
        "000",
        "null",
        "<<: ",
        "&a ",
        "*a",
        "- ",
        ": ",
        "  ",
        "yes",
        "gears",
        "1/",
    ],
]
ODD = [
    None,
    True,
    0,
    -1,
    1e308,
    1e-300,
    math.nan,
    10**400,
    b"x",
    [],
    [[]],
    [None],
    {},
    {1: 2},
    {"": {}},
    (1, 2),
    {1},
    "0",
]


def scribble(chance):
    return "".join(chance.choices(PIECES, k=chance.randint(1, 7)))


def damaged(data, chance):
    data = bytearray(data)
    for _ in range(chance.randint(1, 3)):
        at, other = chance.randrange(len(data) + 1), chance.randrange(len(data) + 1)
        patch = [scribble(chance).encode("utf-8", "replace")[:4], chance.randbytes(1), data[other : other + 30], b""]
        data[at : at + chance.choice([0, 1, 2, 10])] = chance.choice(patch)
    return bytes(data)


def starter(name):
    lines = (KNOWLEDGE / "starters" / name).read_bytes().splitlines(keepends=True)
    return b"".join(line for line in lines if not line.startswith(b"#"))


def test_the_value_reader():
    chance = random.Random(4)
    readers = list({key.reader for key in dotted_keys(Inquiry).values() if key.reader})
    readers.sort(key=repr)
    for _ in range(8000 * ROUNDS):
        typed = scribble(chance) if chance.random() < 0.9 else chance.choice(ODD)
        try:
            chance.choice(readers).read(typed, chance.choice([None, ",", "."]))
        except ValueError as error:
            assert str(error).startswith("found "), typed
        try:
            assert math.isfinite(read_quantity(typed, chance.choice(get_args(Kind))))
        except ValueError as error:
            assert str(error).startswith("found "), typed


def test_mappings():
    chance, keys = random.Random(5), [*dotted_keys(Inquiry), "gears", "mounting", "duty_cycle.1.share", "facts.a"]
    for _ in range(800 * ROUNDS):
        mapping = yaml.safe_load(starter("inquiry.yaml"))
        for _ in range(2):
            key = chance.choice([chance.choice(keys), chance.choice(keys), scribble(chance), 7, None])
            mapping[key] = chance.choice([scribble(chance), chance.choice(ODD), {scribble(chance): chance.choice(ODD)}])
        try:
            inquiry = read_inquiry(mapping)
        except InputError as error:
            assert error.faults
        else:
            assert read_inquiry(inquiry.as_mapping()).given() == inquiry.given() and doubts(inquiry) is not None


@pytest.mark.parametrize(
    ("name", "data", "read"),
    [
        ("a.yaml", starter("inquiry.yaml"), read_inquiry),
        ("a.json", JSON.encode(), read_inquiry),
        ("a.toml", TOML.encode(), read_inquiry),
        ("a.yaml", starter("observation.yaml"), read_observation),
    ],
    ids=["yaml", "json", "toml", "observation"],
)
def test_documents(name, data, read):
    chance, good = random.Random(6), 0
    for _ in range(400 * ROUNDS):
        with suppress(InputError):
            good += bool(read(parse_document(damaged(data, chance), name)))
    assert 0 < good < 400 * ROUNDS


def _inquiries(path):
    table = read_table(path, Inquiry)
    return [read_inquiry(table.document(row)) for row in table.rows()]


@pytest.mark.parametrize(
    ("name", "read", "count"),
    [
        ("table.csv", _inquiries, 200),
        ("catalog.csv", lambda path: load_catalogs([path]), 200),
        ("house.yaml", lambda path: load_house(file=path), 100),
        ("rule.yaml", lambda path: load_rules("design", [path]), 40),
    ],
)
def test_files(tmp_path, name, read, count):
    chance, good = random.Random(7), 0
    for number in range(count * ROUNDS):
        (path := tmp_path / f"{number}{name}").write_bytes(damaged(starter(name), chance))
        with suppress(InputError):
            good += bool(read(path))
    assert 0 < good < count * ROUNDS


def test_workbooks(tmp_path):
    chance, path, good = random.Random(8), tmp_path / "table.xlsx", 0
    main(["new", "table", str(path)])
    whole = path.read_bytes()
    for _ in range(60 * ROUNDS):
        with zipfile.ZipFile(io.BytesIO(whole)) as sound, zipfile.ZipFile(path, "w") as archive:
            victim = chance.choice(sound.namelist())
            for part in sound.namelist():
                archive.writestr(part, damaged(sound.read(part), chance) if part == victim else sound.read(part))
        if chance.random() < 0.3:
            path.write_bytes(damaged(whole, chance))
        with suppress(InputError):
            good += bool(_inquiries(path))
    assert 0 < good < 60 * ROUNDS
