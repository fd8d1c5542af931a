"""One conclusion, followed back to the answers and the sources."""

from typing import Literal

from advisor.results.findings import Result


class Link(Result):
    """One step back. `depth` 0 is the conclusion, and each link rests on the deeper ones that follow it."""

    depth: int
    kind: Literal["option", "rule", "assumed", "answer", "computed", "formula"]
    text: str
    rule: str | None = None
    source: str | None = None


class Explanation(Result):
    format: Literal[1] = 1
    topic: str
    title: str
    links: list[Link]
