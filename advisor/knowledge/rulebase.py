"""The rules of each job: those in rules/, and a house's own."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Literal, get_args

from advisor.common.documents import read_document
from advisor.common.errors import Fault, InputError
from advisor.common.files import each_path
from advisor.common.paths import RULES
from advisor.common.values import did_you_mean
from advisor.engine.files import Entry, Faults, RuleFile, assemble, sort_entries
from advisor.engine.model import PLACEHOLDER
from advisor.engine.rulebase import RuleBase
from advisor.engine.syntax import refusal, unknown
from advisor.knowledge.sources import sources

Job = Literal["design", "troubleshooting"]
JOBS: tuple[Job, ...] = get_args(Job)
House = Sequence[str | os.PathLike[str]]

MAX_HOUSE_FILES = 500
_SUFFIXES = (".yaml", ".yml", ".json", ".toml")
_Stamps = tuple[tuple[Path, str, int, int], ...]


def load_rules(job: Job, house: House = ()) -> RuleBase:
    """The job's rule base, with the rules in the `house` folders. Cached until one of their files changes."""
    return _load(job, _stamps(house))


def built_in_tests(job: Job) -> list[Entry]:
    beside = (sort_entries(read_document(path), False) for path in sorted((RULES / job).glob("*.tests.yaml")))
    return [test for file in (*_built_in(job), *beside) for test in file.tests]


def house_tests(job: Job, house: House) -> list[Entry]:
    return [test for file in _house(_stamps(house)).share_of(job) for test in file.tests]


@lru_cache(16)
def _load(job: Job, stamps: _Stamps) -> RuleBase:
    house = _house(stamps)
    for other in house.faulty - {job}:  # A misspelling is reported whichever job is run.
        assemble([*_built_in(other), *house.share_of(other)], sources())
    return assemble([*_built_in(job), *house.share_of(job)], sources())


@cache
def _built_in(job: Job) -> list[RuleFile]:
    paths = [path for path in sorted((RULES / job).glob("*.yaml")) if not path.name.endswith(".tests.yaml")]
    return [sort_entries(read_document(path), False) for path in paths]


def _stamps(house: House) -> _Stamps:
    """Each house file, with the name of the subfolder that it is in, and what shows a change to it."""
    stamps = {}
    for folder in map(Path, each_path(house)):
        try:
            if not folder.exists():
                raise InputError(Fault("there is no such folder of rules.", file=str(folder)))
            paths = list(_rule_files(folder)) if folder.is_dir() else [folder]
            if not paths and not (folder / "house.yaml").exists():
                raise InputError(Fault(f"holds no rule file ({', '.join(_SUFFIXES)}).", file=str(folder)))
            for path in paths:
                status, inside = path.stat(), path.relative_to(folder).parts[:-1]
                stamps[path.resolve()] = (path, inside[0] if inside else "", status.st_mtime_ns, status.st_size)
        except OSError as error:
            raise InputError(Fault(f"cannot be read: {error.strerror}.", file=str(error.filename or folder))) from None
    return tuple(stamps.values())


def _rule_files(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        raise error

    count = 0
    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for name in sorted(names):
            # house.yaml holds the house's name and logo. Editors leave files that start with a dot or a tilde.
            if name.lower().endswith(_SUFFIXES) and name.lower() != "house.yaml" and not name.startswith((".", "~")):
                if (count := count + 1) > MAX_HOUSE_FILES:
                    raise InputError(Fault(f"holds more than {MAX_HOUSE_FILES} files, the limit.", file=str(folder)))
                yield Path(parent, name)


def _house(stamps: _Stamps) -> "_Sorter":
    faults = Faults()
    read = [faults.attempt(_read_house_file, path, subfolder) for path, subfolder, _, _ in stamps]
    faults.raise_any()
    return _Sorter([file for file in read if file])


def _read_house_file(path: Path, subfolder: str) -> RuleFile:
    file = sort_entries(read_document(path), True)
    if file.job and file.job.data not in JOBS:
        raise refusal(file.job.place, unknown(file.job.data, "a job", JOBS))
    if not file.job and subfolder in JOBS and (entries := [*file.rules, *file.tests, *file.disable]):
        file.job = Entry(subfolder, entries[0].place)
    return file


class _Sorter:
    """Tells each house entry's job from the facts and the rule ids that it names.

    An entry that would suit either job goes with the rest of its file, and failing that to design. One that suits
    neither goes to the job that knows most of its facts, which is then `faulty`.
    """

    def __init__(self, files: list[RuleFile]) -> None:
        self.files = files
        self.own = {name for file in files for name in file.facts}
        built_in = {job: _built_in(job) if files else [] for job in JOBS}
        self.facts = {job: {name for file in built_in[job] for name in file.facts} for job in JOBS}
        self.ids = {job: {_id(rule) for file in built_in[job] for rule in file.rules} for job in JOBS}
        self.rules = [self._place(file, file.rules) for file in files]
        for placed in self.rules:
            for entry, jobs in placed:
                for job in jobs:
                    self.ids[job].add(_id(entry))
        self.faulty = {jobs[0] for placed in self.rules for entry, jobs in placed if not self._suits(entry)}

    def share_of(self, job: Job) -> list[RuleFile]:
        """The house's files, cut down to the entries that belong to this job."""
        used: dict[Job, set[str]] = {each: set() for each in JOBS}
        for placed in self.rules:
            for entry, jobs in placed:
                for each in jobs:
                    used[each].update(_facts_named(entry.data))
        elsewhere = set().union(*used.values()) - used[job]
        return [
            replace(
                file,
                facts={name: entry for name, entry in file.facts.items() if name not in elsewhere},
                rules=[entry for entry, jobs in placed if job in jobs],
                tests=[entry for entry, jobs in self._place(file, file.tests) if job in jobs],
                disable=[entry for entry in file.disable if job in (self._having({str(entry.data)}) or JOBS)],
            )
            for file, placed in zip(self.files, self.rules, strict=True)
        ]

    def _having(self, ids: set[str]) -> list[Job]:
        return [job for job in JOBS if ids <= self.ids[job]]

    def _place(self, file: RuleFile, entries: list[Entry]) -> list[tuple[Entry, Sequence[Job]]]:
        if file.job:
            return [(entry, [file.job.data]) for entry in entries]
        suited = [self._suits(entry) for entry in entries]
        sure = {jobs[0] for jobs in suited if len(jobs) == 1}
        usual: list[Job] = ["troubleshooting" if sure == {"troubleshooting"} else "design"]
        return [
            (entry, usual if len(jobs) > 1 else jobs or [self._nearest(entry)])
            for entry, jobs in zip(entries, suited, strict=True)
        ]

    def _nearest(self, entry: Entry) -> Job:
        names = set(_facts_named(entry.data)) - self.own

        def likeness(job: Job) -> tuple[int, int]:
            known = self.facts[job]
            return len(names & known), sum(bool(did_you_mean(name, known)) for name in names - known)

        return max(JOBS, key=likeness)

    def _suits(self, entry: Entry) -> list[Job]:
        data = entry.data if isinstance(entry.data, dict) else {}
        ids = {_id(entry)} if "id" in data else set(_texts([data.get("fired"), data.get("not_fired")]))
        names = set(_facts_named(data)) - self.own
        jobs = [job for job in JOBS if names <= self.facts[job]]
        return [job for job in self._having(ids) if job in jobs] or jobs


def _id(entry: Entry) -> str:
    return str(entry.data.get("id")) if isinstance(entry.data, dict) else ""


def _texts(data: Any) -> Iterator[str]:
    if isinstance(data, list):
        for item in data:
            yield from _texts(item)
    elif isinstance(data, str):
        yield data


def _facts_named(data: Any) -> Iterator[str]:
    """The facts that a rule or a test names, however ill-formed it is."""
    if isinstance(data, dict):
        yield from PLACEHOLDER.findall(str(data.get("reason")))
        for section in ("when", "then", "given", "expect"):
            yield from _facts_in(data.get(section), keys_are_facts=True)


def _facts_in(data: Any, keys_are_facts: bool) -> Iterator[str]:
    if isinstance(data, list):
        for item in data:
            yield from _facts_in(item, keys_are_facts)
    elif isinstance(data, dict):
        for key, value in data.items():
            grouping = key in ("all", "any", "not")
            if keys_are_facts and not grouping:
                yield key
            elif key == "fact":
                yield str(value)
            yield from _facts_in(value, keys_are_facts and grouping)
