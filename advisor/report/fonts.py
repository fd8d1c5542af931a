"""The bundled fonts: how wide a text is in them, and what they cannot print."""

import shutil
import subprocess
import unicodedata
from functools import cache

from pydantic import BaseModel

from advisor.common.paths import TEMPLATES

REGULAR, BOLD = TEMPLATES / "fonts" / "DejaVuSans.ttf", TEMPLATES / "fonts" / "DejaVuSans-Bold.ttf"
_SCRIPT_NAMES = {"CJK": "Chinese or Japanese", "HIRAGANA": "Japanese", "KATAKANA": "Japanese", "HANGUL": "Korean"}


@cache
def _advances(bold: bool) -> dict[int, float]:
    """The width of each character that the font has, in ems."""
    from fontTools.ttLib import TTFont

    with TTFont(BOLD if bold else REGULAR, lazy=True) as font:
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {code: metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def text_width(text: str, size: float, bold: bool = False) -> float:
    """In the unit of `size`. A character from another font is taken as wide as any is likely to be."""
    advances = _advances(bold)
    return size * sum(advances.get(ord(character), 1.2) for character in text)


def count_lines(text: str, width: float, size: float, bold: bool = False) -> int:
    """The lines that a text takes when it is broken at spaces, and a word that is too long anywhere."""
    lines, used, space = 1, 0.0, text_width(" ", size, bold)
    for word in text.split():
        needed = text_width(word, size, bold)
        if used and used + needed > width:
            lines, used = lines + 1, 0.0
        lines += int(needed // width)
        used += needed % width + space
    return lines


def shorten(text: str, lines: int, width: float, size: float, bold: bool = False) -> str:
    """The text, cut with an ellipsis where it would take more than so many lines."""
    text = " ".join(text.split())
    kept = text[: int(4 * lines * width / size)]
    if kept == text and count_lines(text, width, size, bold) <= lines:
        return text
    while kept and count_lines(kept + "…", width, size, bold) > lines:
        kept = kept[:-2]
    return kept.rstrip() + "…"


def unprintable(result: BaseModel) -> list[str]:
    """A warning for each script in the result that neither the bundled fonts nor this machine's can print."""
    used = {each for each in set(result.model_dump_json()) if ord(each) > 0xFF}
    visible = (each for each in used if unicodedata.category(each) not in ("Cf", "Zs", "Zl", "Zp"))
    foreign = sorted(each for each in visible if ord(each) not in _advances(False))
    scripts: dict[str, list[str]] = {}
    for character in foreign:
        if not any(ord(character) in covered for covered in _installed()):
            scripts.setdefault(_script(character), []).append(f"U+{ord(character):04X}")
    return [
        f"No font on this machine has the {script} characters in this text ({', '.join(codes[:3])}"
        f"{' and more' if len(codes) > 3 else ''}), so the PDF shows boxes in their place. "
        "Install a font that has them, such as one of the Noto family, and make the report again."
        for script, codes in scripts.items()
    ]


def _script(character: str) -> str:
    if unicodedata.category(character)[0] not in "LM":
        return "special"
    first = unicodedata.name(character, "special").replace("-", " ").split()[0]
    return _SCRIPT_NAMES.get(first, first.title())


@cache
def _installed() -> frozenset[range]:
    """The code points of the fonts that Pango can fall back on, as Fontconfig lists them."""
    if not (program := shutil.which("fc-list")):
        return frozenset()
    try:
        listing = subprocess.run([program, "--format", "%{charset} "], capture_output=True, text=True, timeout=20)
        spans = (span.split("-") for span in set(listing.stdout.split()))
        return frozenset(range(int(span[0], 16), int(span[-1], 16) + 1) for span in spans)
    except (OSError, ValueError, subprocess.SubprocessError):
        return frozenset()
