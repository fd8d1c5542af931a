"""Each user's interviews, as files: a folder for each cookie, and an ordinary inquiry or observation for each."""

import hashlib
import re
import secrets
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from advisor.common.errors import InputError
from advisor.common.files import MEGABYTE, unwritable, write_whole
from advisor.interview.answers import Answers, Saved, dump, load
from advisor.knowledge.questions import Task

KEPT_FOR = 90 * 24 * 3600
MOST_EACH, MOST_IN_ALL, MOST_BYTES = 50, 5000, 200 * MEGABYTE
_ID = re.compile(r"[0-9a-f]{16}")
_BETWEEN_SWEEPS = 5 * MEGABYTE


class _File(NamedTuple):
    answered: bool
    changed: float
    size: int
    path: Path


class Store:
    def __init__(self, folder: Path) -> None:
        try:
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise unwritable(str(folder), error) from None
        self.folder = folder
        self._sweep()

    def user(self, cookie: str | None) -> str:
        """The cookie if this server gave it out, or else a new one."""
        return cookie if cookie and self._folder_of(cookie).is_dir() else secrets.token_urlsafe(32)

    def create(self, user: str, task: Task, answers: Answers) -> str:
        name = secrets.token_hex(8)
        self.write(user, name, task, answers)
        for file in sorted(self._files(self._folder_of(user), "*.yaml"), reverse=True)[MOST_EACH:]:
            if file.path.stem != name:
                file.path.unlink(missing_ok=True)
        return name

    def write(self, user: str, name: str, task: Task, answers: Answers) -> None:
        data = dump(task, answers)
        self._written += len(data) + _BETWEEN_SWEEPS // 500
        if self._written > _BETWEEN_SWEEPS:
            self._sweep()
        self._folder_of(user).mkdir(mode=0o700, parents=True, exist_ok=True)
        write_whole(self._folder_of(user) / f"{name}.yaml", data)

    def read(self, user: str, name: str) -> Saved | None:
        if _ID.fullmatch(name):
            with suppress(OSError, InputError):
                return load((self._folder_of(user) / f"{name}.yaml").read_bytes(), "answers.yaml")._replace(origin=None)
        return None

    def delete(self, user: str, name: str) -> None:
        if _ID.fullmatch(name):
            (self._folder_of(user) / f"{name}.yaml").unlink(missing_ok=True)

    def listing(self, user: str) -> list[tuple[str, float, Saved]]:
        """Those with an answer in them, the latest first."""
        files = sorted(self._files(self._folder_of(user), "*.yaml"), reverse=True)
        read = ((file, self.read(user, file.path.stem)) for file in files if file.answered)
        return [(file.path.stem, file.changed, saved) for file, saved in read if saved]

    def _folder_of(self, user: str) -> Path:
        """Named by a digest, so that a look at the disk does not give the cookie away."""
        return self.folder / f"user-{hashlib.sha256(user.encode('utf-8', 'replace')).hexdigest()[:32]}"

    def _files(self, folder: Path, pattern: str) -> list[_File]:
        files, empty = [], len(dump("diagnose", {}))
        for path in folder.glob(pattern):
            with suppress(OSError):
                status = path.stat()
                files.append(_File(status.st_size > empty, status.st_mtime, status.st_size, path))
        return files

    def _sweep(self) -> None:
        """Past a limit, those without an answer go first, and then the oldest."""
        self._written, total = 0, 0
        for number, file in enumerate(sorted(self._files(self.folder, "user-*/*.yaml"), reverse=True)):
            total += file.size
            if number >= MOST_IN_ALL or total > MOST_BYTES or file.changed < time.time() - KEPT_FOR:
                file.path.unlink(missing_ok=True)
        for folder in self.folder.glob("user-*"):
            with suppress(OSError):
                folder.rmdir()
