"""The jobs that a program can ask for. `advisor` exports them."""

import os
from pathlib import Path
from typing import Any

from advisor.common.documents import Document
from advisor.common.files import MAX_PDF_BYTES, PathLike, Paths, each_path, read_bytes
from advisor.design import recommend
from advisor.design.existing import Library
from advisor.knowledge.catalogs import load_catalogs
from advisor.knowledge.house import load_house
from advisor.knowledge.inquiries import InquirySource, read_inquiry
from advisor.knowledge.rulebase import load_rules
from advisor.results.explanation import Explanation
from advisor.results.recommendation import Recommendation


def advise(
    inquiry: InquirySource,
    *,
    rules: Paths = (),
    catalogs: Paths = (),
    house: PathLike | None = None,
    full: bool = False,
) -> Recommendation:
    """Recommend a set for an inquiry: a path, a mapping or an `Inquiry`. Whatever it fixes is kept.

    The path of one of this program's PDF reports runs the report's own job again, and `changes` says what differs.
    `rules` are folders of house rules, `catalogs` house catalogues, and `house` a file with the house's name and logo.
    `full` adds what only a report needs. Raises InputError for bad input.
    """
    return _run(inquiry, rules, catalogs, house, full, checking=False)[0].result


def check(
    inquiry: InquirySource,
    *,
    rules: Paths = (),
    catalogs: Paths = (),
    house: PathLike | None = None,
    full: bool = False,
) -> Recommendation:
    """Rate the set that the inquiry names, as it is. The arguments are those of `advise`."""
    return _run(inquiry, rules, catalogs, house, full, checking=True)[0].result


def explain(
    inquiry: InquirySource, topic: str, *, rules: Paths = (), catalogs: Paths = (), checking: bool = False
) -> Explanation:
    """Follow one conclusion of `advise`, or of `check`, back to the answers and the sources."""
    from advisor.design.explain import Explainer

    answer, library = _run(inquiry, rules, catalogs, None, True, checking=checking)
    return Explainer(answer, library.rules).explain(topic)


def _run(
    source: InquirySource, rules: Paths, catalogs: Paths, house: PathLike | None, full: bool, *, checking: bool
) -> tuple[recommend.Answer, Library]:
    folders = each_path(rules)
    library = Library(load_rules("design", folders), load_catalogs([Path(each) for each in each_path(catalogs)]))
    earlier: dict[str, Any] | None = None
    if isinstance(source, str | os.PathLike) and Path(source).suffix.lower() == ".pdf":
        from advisor.report.embedded import read_embedded

        mapping, earlier = read_embedded(read_bytes(Path(source), MAX_PDF_BYTES), str(source))
        source, checking = Document(mapping, str(source)), checking or earlier.get("job") == "check"
    inquiry = read_inquiry(source, library.catalogs)
    answer = (recommend.check if checking else recommend.advise)(inquiry, library, full=full)
    if full or house:
        answer.result.house = load_house(folders, house)
    if earlier is not None:
        from advisor.design.rerun import changes_since

        answer.result.changes = changes_since(earlier, answer.result)
    return answer, library
