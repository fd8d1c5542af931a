"""What `serve` was started with. Every path that the server reads comes from here, and none from a request."""

import os
from dataclasses import dataclass, field
from pathlib import Path


def usual_state_folder() -> Path:
    base = os.environ.get("XDG_STATE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".local" / "state"
    return Path(base) / "bevel-advisor" / "sessions"


@dataclass(frozen=True)
class Settings:
    rules: tuple[Path, ...] = ()
    catalogs: tuple[Path, ...] = ()
    house: Path | None = None
    state: Path = field(default_factory=usual_state_folder)
    hosts: frozenset[str] | None = frozenset({"localhost", "127.0.0.1", "[::1]"})
    """The names that a request's Host header may give; None for any."""
