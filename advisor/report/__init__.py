"""A result as a document: HTML and PDF from the same templates. Nothing of the engineering is computed here."""

from advisor.report.fonts import unprintable
from advisor.report.render import render_html, render_pdf

__all__ = ["render_html", "render_pdf", "unprintable"]
