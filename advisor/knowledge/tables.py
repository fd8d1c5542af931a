"""Readers of the files in knowledge/. Each file is read once, so callers must not change what they get."""

import csv
from functools import cache
from typing import Any, TypeVar, cast

from pydantic import BaseModel

from advisor.common.documents import read_document, validate
from advisor.common.files import MEGABYTE, decode_text, read_bytes
from advisor.common.paths import KNOWLEDGE

M = TypeVar("M", bound=BaseModel)


def load_yaml(name: str, model: type[M]) -> M:
    """The file knowledge/`name`, as this model. Use a `RootModel` for a file that is a list or a plain mapping."""
    return cast(M, _load_yaml(name, cast(Any, model)))


@cache
def _load_yaml(name: str, model: type[BaseModel]) -> BaseModel:
    return validate(model, read_document(KNOWLEDGE / (name if name.endswith(".yaml") else f"{name}.yaml")))


@cache
def load_csv(name: str) -> list[dict[str, str]]:
    """The rows of knowledge/`name`, as text by column. A line that starts with # is a comment."""
    path = KNOWLEDGE / (name if name.endswith(".csv") else f"{name}.csv")
    lines = decode_text(read_bytes(path, 10 * MEGABYTE), str(path)).split("\n")
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))
