"""The interview in a browser, and the JSON API."""

import argparse
import ipaddress
import socket
from pathlib import Path

from advisor.cli import options
from advisor.common.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", metavar="N", type=int, default=8000, help="8000 unless given; 0 takes any free one")
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on; 0.0.0.0 lets other machines in")
    parser.add_argument("--state", metavar="DIR", type=Path, help="where to keep the users' answers")
    options.add_rules(parser)
    options.add_catalog(parser)
    options.add_house(parser)


def run(args: argparse.Namespace) -> int:
    import uvicorn

    from advisor.web.app import create_app
    from advisor.web.settings import Settings, usual_state_folder

    with _bound(args.host, args.port) as listener:
        address, port = listener.getsockname()[:2]
        shown = f"[{address}]" if ":" in address else address
        local = ipaddress.ip_address(address).is_loopback
        settings = Settings(
            rules=tuple(args.rules),
            catalogs=tuple(args.catalog),
            house=args.house,
            state=args.state or usual_state_folder(),
            hosts=frozenset({*(Settings.hosts or ()), shown, args.host.lower()}) if local else None,
        )
        config = uvicorn.Config(
            create_app(settings), log_level="warning", server_header=False, ws="none", timeout_graceful_shutdown=5
        )
        listener.listen()
        print(f"Bevel Advisor is at http://{shown}:{port}/ (Ctrl-C stops it)")
        print(f"Answers are kept in {settings.state}", flush=True)
        if not local:
            print("Whoever can reach this address can use it: there is no login.", flush=True)
        uvicorn.Server(config).run([listener])
    return 0


def _bound(host: str, port: int) -> socket.socket:
    if not 0 <= port <= 65535:
        raise InputError(f"--port is {port}. Give a number from 0 to 65535.")
    try:
        # With the protocol named, asyncio turns off the delay on small writes.
        family, kind, protocol, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.socket(family, kind, protocol or socket.IPPROTO_TCP)
        if not hasattr(socket, "SO_EXCLUSIVEADDRUSE"):  # On Windows this option would share a port that is in use.
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind(address)
    except (OSError, UnicodeError) as error:
        cause = str(getattr(error, "strerror", None) or error).lower()
        raise InputError(f"Cannot listen on {host}, port {port}: {cause}. Give another --port or --host.") from None
    return listener
