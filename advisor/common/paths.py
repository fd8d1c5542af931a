"""Where rules/, knowledge/ and report_templates/ are: inside an installed package, or at the root of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
KNOWLEDGE = _ROOT / "knowledge"
TEMPLATES = _ROOT / "report_templates"
