"""The publications in knowledge/sources.yaml, and how they are cited."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from advisor.common.documents import read_document
from advisor.common.paths import KNOWLEDGE
from advisor.engine.model import Source
from advisor.results.findings import Publication


@cache
def _entries() -> Any:
    return read_document(KNOWLEDGE / "sources.yaml").data


def sources() -> Mapping[str, Source]:
    return {ref: Source(ref, entry["short"], entry["standing"]) for ref, entry in _entries().items()}


def cite(ref: str, at: str = "") -> str:
    """The citation in words, such as "Krenzer and Hotchkiss, §11.4.2"."""
    short: str = _entries()[ref]["short"]
    return f"{short}, {at}" if at else short


def publication(ref: str) -> Publication:
    entry = _entries()[ref]
    return Publication(ref=ref, title=entry["title"], standing=entry["standing"], note=entry.get("note") or "")
