"""Where `ask` keeps its answers. It never writes over a file that it did not make."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path

from advisor.common.errors import InputError
from advisor.common.files import MAX_PDF_BYTES, read_bytes, unwritable, write_whole
from advisor.common.syntax import MAX_BYTES
from advisor.interview import Interview
from advisor.interview.answers import Saved, dump, load
from advisor.knowledge.questions import Task

_USUAL: dict[Task, str] = {"advise": "inquiry", "check": "inquiry", "diagnose": "observation"}


class AnswerFile:
    """`wanted` is written only if it is the interview's `own`, or is not there. Otherwise a name beside it is."""

    def __init__(self, task: Task, wanted: Path | None, own: bool) -> None:
        wanted = wanted or Path(f"{_USUAL[task]}.yaml")
        is_yaml = wanted.suffix.lower() in (".yaml", ".yml", "")
        self.path = wanted if is_yaml else wanted.with_suffix(".yaml")
        self.written = own and is_yaml

    def save(self, interview: Interview, *, finished: bool = False) -> None:
        data = dump(interview.task, interview.answers, finished=finished)
        if not self.written:
            self.path, self.written = claim(self.path), True
        write_whole(self.path, data)


def claim(wanted: Path) -> Path:
    """A new, empty file of this name, or of this name with a number."""
    for number in count(1):
        path = wanted if number == 1 else wanted.with_stem(f"{wanted.stem}-{number}")
        try:
            path.touch(exist_ok=False)
        except FileExistsError:
            continue
        except OSError as error:
            raise unwritable(str(path), error) from None
        break
    return path


def read_saved(path: Path, task: Task | None = None) -> Saved:
    return load(read_bytes(path, MAX_PDF_BYTES if path.suffix.lower() == ".pdf" else MAX_BYTES), str(path), task)


def unfinished() -> Iterator[tuple[Path, Saved]]:
    """The interviews in this folder that were broken off, the latest first."""
    paths = [path for name in set(_USUAL.values()) for path in Path().glob(f"{name}*.yaml") if path.is_file()]
    for path in sorted(paths, key=lambda path: path.stat().st_mtime_ns, reverse=True):
        with suppress(InputError):
            if (saved := read_saved(path)).own and saved.answers and not saved.finished:
                yield path, saved
