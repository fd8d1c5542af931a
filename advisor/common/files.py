"""Files as they were saved: reading within a limit, in any usual encoding, and writing whole or not at all."""

import codecs
import os
import re
import secrets
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from advisor.common.errors import Fault, InputError

PathLike = str | os.PathLike[str]
Paths = PathLike | Sequence[PathLike]
MEGABYTE = 1_000_000
MAX_PDF_BYTES = 20 * MEGABYTE

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LATIN_PAGES = ("cp1252", "cp1250", "cp850", "mac_roman")
_OTHER_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp932", "gb18030", "cp949", "cp950"]
_LETTERS = "a-zA-ZÀ-ÖØ-öø-ž"
_ODD = re.compile(
    rf"[^\x00-\x7f{_LETTERS}°º·µ¼½¾²³±×ß€£§®©™–—‘’“”„«»•…\xa0]"  # a sign that nobody types in an inquiry
    rf"|(?<=[{_LETTERS}])[°¼½¾³±£§©“”„«»…](?=[a-zß-ž])"  # a sign inside a word
    r"|(?<=[a-z])[À-ÖØ-ÞŠŽŒŸ]"  # a capital inside a word
    r"|(?<=\d)[À-ÖÙ-öø-ž]"  # a letter where a unit's sign belongs
)


def each_path(given: Paths) -> list[PathLike]:
    """Where several paths are taken, one alone will do."""
    return [given] if isinstance(given, str | os.PathLike) else list(given)


def read_bytes(path: str | os.PathLike[str], limit: int) -> bytes:
    """The file's content. No more than `limit` bytes are ever held."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(limit + 1)
    except (OSError, ValueError) as error:
        raise unreadable(str(path), error) from None
    check_size(len(data), limit, str(path))
    return data


def unreadable(name: str, error: Exception) -> InputError:
    return InputError(Fault(f"cannot be read: {_cause(error)}.", file=name))


def unwritable(name: str, error: Exception) -> InputError:
    return InputError(Fault(f"cannot be written: {_cause(error)}.", file=name))


def check_size(size: int, limit: int, name: str) -> None:
    if size > limit:
        raise InputError(Fault(f"is larger than the limit of {limit / MEGABYTE:g} MB for such a file.", file=name))


def encoding_of(data: bytes) -> str:
    """The encoding in which an editor or a spreadsheet saved this text."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > len(data[:400]) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return _code_page(data)
    return "utf-8"


def _code_page(data: bytes) -> str:
    sample = b"\n".join(line[:2000] for line in data.splitlines() if not line.isascii())[:20_000]
    if len(re.findall(rb"[\x80-\xff]{4}", sample)) * 12 > sum(byte > 127 for byte in sample):  # Not a Latin script.
        from charset_normalizer import from_bytes

        words = b" ".join(word for word in re.split(rb"[\s,;:\"]+", sample) if not word.isascii())
        if best := from_bytes(words, cp_isolation=_OTHER_PAGES).best():
            return best.encoding
    return min(_LATIN_PAGES, key=lambda page: len(_ODD.findall(sample.decode(page, "replace"))))


def decode_text(data: bytes, name: str) -> str:
    """The text of a file, with plain line ends."""
    text = data.decode(encoding_of(data), "replace").lstrip("\ufeff").rstrip("\x1a\x00")
    if "\x00" in text or data.startswith((b"PK\x03\x04", b"%PDF", b"{\\rtf")):
        raise InputError(Fault("is not a text file. Save it as plain text.", file=name))
    return text.replace("\r\n", "\n").replace("\r", "\n")


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """A draft to write, which takes the place of `path` only if the block ends well."""
    draft = None
    try:
        target = Path(path)
        if target.exists() and not target.is_file() and not target.is_dir():  # A pipe or a terminal.
            yield target
            return
        target = target.resolve()
        draft = target.parent / f".{secrets.token_hex(6)}.part"
        draft.touch(exist_ok=False)
        if target.is_file():
            shutil.copymode(target, draft)
        yield draft
        draft.replace(target)
    except OSError as error:
        raise unwritable(str(path), error) from None
    finally:
        if draft and draft.is_file():
            draft.unlink()


def write_whole(path: str | os.PathLike[str], data: bytes) -> None:
    """Write the file whole, or leave what was there as it was."""
    with replacing(path) as draft:
        draft.write_bytes(data)


def _cause(error: Exception) -> str:
    return str(getattr(error, "strerror", None) or error).lower()
