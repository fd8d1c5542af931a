"""The manual names only rules and files that exist."""

import fnmatch
import re
from pathlib import Path

import pytest

from advisor.knowledge.rulebase import load_rules

ROOT = Path(__file__).parents[1]


def test_the_sources_page_names_real_rules_and_files():
    names = re.findall(r"`([\w./*-]+[./][\w*/-]*)`", (ROOT / "docs" / "sources.md").read_text("utf-8"))
    rules = load_rules("design").rules
    missing = [
        name
        for name in names
        if not (fnmatch.filter(rules, name) or (ROOT / name).exists() or (ROOT / "advisor" / name).exists())
    ]
    assert len(names) > 100 and missing == []


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))], ids=lambda page: page.name
)
def test_every_link_leads_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
