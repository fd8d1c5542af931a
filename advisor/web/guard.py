"""What every request must pass, and the headers that every response carries."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse, PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from advisor.common.files import MEGABYTE

MOST_BYTES, MOST_UPLOADED = MEGABYTE, 20 * MEGABYTE
_ENVELOPE = 10_000
"""What a browser adds round an uploaded file."""

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
        "frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'self'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_PORT = re.compile(r":\d*$")


class Guard:
    def __init__(self, app: ASGIApp, hosts: frozenset[str] | None) -> None:
        self.app, self.hosts = app, hosts

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        headers = Headers(scope=scope)
        limit = MOST_UPLOADED + _ENVELOPE if scope["path"] == "/upload" else MOST_BYTES
        if self.hosts is not None and _PORT.sub("", headers.get("host", "").lower()) not in self.hosts:
            app: ASGIApp = _refusal(scope, 400, "This server answers only to localhost. To share it, give --host.")
        elif scope["method"] not in ("GET", "HEAD") and _from_another_site(headers):
            app = _refusal(scope, 403, "A page of another site may not send anything here.")
        elif (body := await _body(headers, receive, limit)) is None:
            app = _refusal(scope, 413, f"The request is larger than the limit of {limit // MEGABYTE} MB.")
        else:
            app, receive = self.app, _replaying(body, receive)
        return await app(scope, receive, send_with_headers)


def _from_another_site(headers: Headers) -> bool:
    """A browser sends one of these two headers with every POST. A program that sends neither carries no cookie."""
    if site := headers.get("sec-fetch-site"):
        return site not in ("same-origin", "none")
    return "origin" in headers and headers["origin"].partition("://")[2].lower() != headers.get("host", "").lower()


async def _body(headers: Headers, receive: Receive, limit: int) -> bytes | None:
    """None as soon as it is known to be past the limit, whether or not its length was declared."""
    declared = headers.get("content-length", "")
    if declared.isdecimal() and int(declared[:20]) > limit:
        return None
    body = bytearray()
    while len(body) <= limit:
        message = await receive()
        if message["type"] == "http.disconnect":
            return None
        body += message.get("body", b"")
        if not message.get("more_body"):
            break
    return bytes(body) if len(body) <= limit else None


def _replaying(body: bytes, receive: Receive) -> Receive:
    unread: list[Message] = [{"type": "http.request", "body": body}]

    async def replay() -> Message:
        return unread.pop() if unread else await receive()

    return replay


def _refusal(scope: Scope, status: int, message: str) -> Response:
    if scope["path"].startswith("/api/"):
        return JSONResponse({"error": message, "faults": []}, status)
    return PlainTextResponse(message, status)
