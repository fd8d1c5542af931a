"""How the commands wrap their text and write their files."""

import shutil
import sys
import textwrap
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

from advisor.common.errors import Fault, InputError
from advisor.common.files import replacing
from advisor.common.values import printable

if TYPE_CHECKING:
    from pydantic import BaseModel


def wrapped(text: str, lead: str = "") -> str:
    """To the terminal's width. A control character in a user's text never reaches the terminal."""
    width = min(max(shutil.get_terminal_size().columns, 40), 100)
    plain = printable(text)
    return textwrap.fill(plain, max(width, len(lead) + 30), initial_indent=lead, subsequent_indent=" " * len(lead))


def section(heading: str, texts: Iterable[str]) -> list[str]:
    """A heading and its points, or nothing if there are none."""
    points = [wrapped(text, "  - ") for text in texts]
    return ["", f"{heading}:", *points] if points else []


def refuse_overwriting(source: Path, outputs: Iterable[Path | None]) -> None:
    """Raises InputError where an output would replace the input, or another output."""
    taken = {} if source.suffix.lower() == ".pdf" else {source.resolve(): "the input"}
    for path in filter(None, outputs):
        if what := taken.get(path.resolve()):
            raise InputError(Fault(f"would overwrite {what}. Choose another name.", file=str(path)))
        taken[path.resolve()] = "another output of this run"


def write_all(files: Mapping[Path, bytes]) -> None:
    """All of them, or none: no file is replaced until every draft is written."""
    with ExitStack() as drafts:
        for path, data in files.items():
            if path.is_dir():
                raise InputError(Fault("cannot be written: it is a folder.", file=str(path)))
            drafts.enter_context(replacing(path)).write_bytes(data)


def print_json(result: "BaseModel") -> None:
    print(result.model_dump_json(indent=2, ensure_ascii=(sys.stdout.encoding or "").lower() != "utf-8"))


def print_summary(text: str, written: Iterable[Path]) -> None:
    names = [wrapped(f"Written: {path}") for path in written]
    print(text, *(["", *names] if names else []), sep="\n")
