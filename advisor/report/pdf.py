"""HTML to PDF by WeasyPrint, which may read the bundled fonts and the logo, and nothing else."""

import base64
import contextlib
import datetime
import gc
import io
import os
import threading
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from advisor.common.errors import SetupError
from advisor.report.fonts import BOLD, REGULAR

_NO_PANGO = """A PDF needs the Pango library, which was not found on this machine. Install it:
  Debian, Ubuntu: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora:         sudo dnf install pango
  macOS:          brew install pango
  Windows:        install MSYS2, then: pacman -S mingw-w64-x86_64-pango
Or write the same report with --html FILE, and print it from a browser."""

_ONE_AT_A_TIME = threading.Lock()  # Pango's font map is not safe across threads, and nor is the environment.


def write_pdf(html: str, day: datetime.date | None, attachments: Mapping[str, bytes], logo: str | None = None) -> bytes:
    midnight = datetime.datetime.combine(day or datetime.date(1970, 1, 1), datetime.time(), datetime.UTC)
    with _ONE_AT_A_TIME, _stamped(midnight), _without_collection():
        weasyprint = _weasyprint()
        files = [
            weasyprint.Attachment(string=data, name=name, relationship="Data", created=midnight, modified=midnight)
            for name, data in attachments.items()
        ]
        document = weasyprint.HTML(string=html, url_fetcher=_fetcher(logo))
        pdf: bytes = document.write_pdf(pdf_variant="pdf/a-3b", attachments=files)
    gc.collect()
    return pdf


@cache
def _weasyprint() -> Any:
    try:
        # Without Pango it prints its own advice on standard output, where the JSON goes.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (OSError, ImportError) as error:
        raise SetupError(_NO_PANGO) from error
    return weasyprint


def _fetcher(logo: str | None) -> Any:
    from weasyprint.urls import FatalURLFetchingError, URLFetcher, URLFetcherResponse

    allowed = {f"asset:{font.name}": (font.read_bytes(), "font/ttf") for font in (REGULAR, BOLD)}
    if logo:
        mime, _, data = logo.removeprefix("data:").partition(";base64,")
        allowed[logo] = (base64.b64decode(data + "=="), mime)

    class BundledOnly(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url not in allowed:
                raise FatalURLFetchingError(f"A report loads nothing from outside: {url[:80]}")
            return URLFetcherResponse(url, allowed[url][0], {"Content-Type": allowed[url][1]})

    return BundledOnly()


@contextlib.contextmanager
def _stamped(moment: datetime.datetime) -> Iterator[None]:
    """Without HarfBuzz's subsetter, fontTools stamps each font with this variable, or else with the time."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(max(0, int(moment.timestamp())))
    try:
        yield
    finally:
        if before is None:
            del os.environ["SOURCE_DATE_EPOCH"]
        else:
            os.environ["SOURCE_DATE_EPOCH"] = before


@contextlib.contextmanager
def _without_collection() -> Iterator[None]:
    """Layout makes many objects and frees few, so that collecting meanwhile only costs time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
