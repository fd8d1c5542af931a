"""Reading an inquiry: every fault at once, and doubts about what is legal but unlikely."""

import os
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Any

from advisor.common.documents import MAX_FAULTS, Document, as_document, validate
from advisor.common.errors import Fault, InputError
from advisor.common.fields import Quantity
from advisor.common.model import dotted_keys
from advisor.common.units import Kind, format_number, format_quantity
from advisor.common.values import read_choice, read_quantity
from advisor.inputs.inquiry import Inquiry
from advisor.knowledge.catalogs import Catalog, find_part, load_catalogs
from advisor.knowledge.consistency import Findings, checks, contradictions, missing, unknown_materials
from advisor.knowledge.machines import find_machine
from advisor.results.findings import Reason

InquirySource = str | os.PathLike[str] | Mapping[str, Any] | Inquiry | Document


def read_inquiry(source: InquirySource, catalogs: Iterable[Catalog] = (), *, partial: bool = False) -> Inquiry:
    """The inquiry in a file, a mapping or a model. Raises InputError with all of its faults.

    `catalogs` are those that `gears.catalog` and `gears.part` may name besides the built-in ones. A `partial`
    inquiry may still lack its load, speed or ratio.
    """
    faults: list[Fault] = []
    if isinstance(source, Inquiry):
        inquiry = source
    else:
        document = as_document(source)
        try:
            inquiry = validate(Inquiry, document)
        except InputError as error:
            if len(error.faults) > MAX_FAULTS or not isinstance(document.data, dict):
                raise
            faults, inquiry = error.faults, Inquiry.salvage(document)
        inquiry.read_from(document)
    findings = [*inquiry.all_conflicts(), *contradictions(inquiry), *_unknown_machines(inquiry)]
    findings += unknown_materials(inquiry.gears)
    if not partial:
        findings += missing(inquiry, set(_keys_at_fault(faults)))
    if inquiry.gears.catalog or inquiry.gears.part:
        known = {catalog.id: catalog for catalog in (*catalogs, *load_catalogs())}
        key = "gears.catalog"
        try:
            if inquiry.gears.catalog:
                name = read_choice(inquiry.gears.catalog, known, {"paes": "paes-308", "arrowstan": "arrow"})
                inquiry, known = inquiry.changed({key: name}), {name: known[name]}
            key = "gears.part"
            if inquiry.gears.part:
                inquiry = inquiry.changed({key: find_part(inquiry.gears.part, known.values()).part})
        except ValueError as error:
            findings.append((key, str(error)))
    faults += [inquiry.fault(key, message) for key, message in findings[:MAX_FAULTS]]
    if faults:
        raise InputError(sorted(dict.fromkeys(faults), key=lambda fault: fault.line or float("inf")))
    return inquiry


def _keys_at_fault(faults: list[Fault]) -> Iterator[str]:
    for fault in faults:
        yield (fault.key or "").partition("[")[0]
        if fault.message.startswith(("is not a known key", "does not belong")):  # A misspelt key is not missing too.
            yield from fault.message.split('"')[1::2]


def _unknown_machines(inquiry: Inquiry) -> Findings:
    for key in ("prime_mover", "driven_machine"):
        try:
            if name := getattr(inquiry, key):
                find_machine(name, key)
        except ValueError as error:
            yield key, str(error)


def doubts(inquiry: Inquiry) -> list[Reason]:
    """A warning for each value that is legal but unlikely, since a slip of unit or decimal mark looks just so."""
    found = []
    for key, (kind, least, most, hint) in _plausible().items():
        value = inquiry.value_of(key)
        if value is not None and not least <= value <= most:
            typed, low, high = (format_quantity(each, kind, inquiry.system) for each in (value, least, most))
            found.append((key, f"{key} was read as {typed}, outside the usual {low} to {high}. {hint}"))
    steps = inquiry.load_steps()
    _, least, most, hint = _plausible()["input_speed"]
    for number, step in enumerate(inquiry.duty_cycle or (), 1):
        if step.input_speed and not least <= step.input_speed <= most:
            speed = format_quantity(step.input_speed, "speed", inquiry.system)
            found.append(("duty_cycle", f"Step {number} of the duty cycle was read as running at {speed}. {hint}"))
            break
    if inquiry.peak_torque and (normal := max((step.input_torque for step in steps), default=0)):
        times = inquiry.peak_torque / normal
        if times > checks().peak_over_normal:
            text = f"The peak torque is {format_number(times)} times the normal one. Check that it is the input's."
            found.append(("peak_torque", text))
    return [
        Reason(
            rule=f"input.unlikely-{key.replace('_', '-').replace('.', '-')}",
            text=text,
            source="our own judgement",
            ref="own-judgement",
            topic="input",
        )
        for key, text in found
    ]


@cache
def _plausible() -> dict[str, tuple[Kind, float, float, str]]:
    ranges, keys = {}, dotted_keys(Inquiry)
    for key, row in checks().plausible.items():
        reader = keys[key].reader
        assert isinstance(reader, Quantity), f"{key} is not a quantity"
        kind = reader.kind
        ranges[key] = (kind, read_quantity(row["from"], kind), read_quantity(row["to"], kind), row["hint"])
    return ranges
