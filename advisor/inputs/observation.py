"""The observation: what the fitter sees and measures at the machine.

Lengths are mm, and None is "not given". Read one with `read_observation`.
"""

import os
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Field, ModelWrapValidatorHandler, PrivateAttr, field_validator, model_validator

from advisor.common.documents import Document, as_document, validate
from advisor.common.errors import InputError
from advisor.common.fields import Choice, Flag, Gap, Quantity, Text, Words
from advisor.common.model import FileModel, InputModel
from advisor.common.units import System
from advisor.common.values import is_blank, squash, typed_system
from advisor.inputs.gears import Gears
from advisor.inputs.readers import ShaftAngle

MAX_ATTEMPTS = 50
MAX_SHIMS = 40

Along = Literal["toe", "centre", "heel"]
Height = Literal["root", "centre", "tip"]
Severity = Literal["slight", "clear", "edge"]
Shape = Literal["normal", "too_long", "too_short", "narrow", "wide", "bridged", "split", "diagonal"]
Member = Literal["gear", "pinion"]
Symptom = Literal[
    "whine_on_drive", "whine_on_coast", "rumble", "knock", "noise_once_a_turn", "clunk", "vibration", "heat",
    "scuffing", "pitting", "breakage", "breakage_at_heel", "breakage_at_toe", "worn_step", "even_wear",
    "heel_under_load",
]  # fmt: skip

_MIDDLE = (("middle", "centre"), ("centred", "centre"), ("centered", "centre"), ("central", "centre"))
_Severity = Annotated[Severity, Choice((("slightly", "slight"), ("clearly", "clear"), ("hard", "edge")))]
_Member = Annotated[Member, Choice((("ring", "gear"), ("ringgear", "gear"), ("crownwheel", "gear"), ("wheel", "gear")))]
_SYMPTOMS = (
    ("whine", "whine_on_drive"), ("whinedrive", "whine_on_drive"), ("whinecoast", "whine_on_coast"), ("hum", "rumble"),
    ("hot", "heat"), ("overheating", "heat"), ("scoring", "scuffing"), ("brokentooth", "breakage"),
    ("wear", "even_wear"),
)  # fmt: skip
_Small = Annotated[float, Quantity("length", at_least=0, at_most=10)]
_Shim = Annotated[float, Quantity("length", at_least=0.001, at_most=50)]
_Etched = Annotated[float, Quantity("number", at_least=-200, at_most=200)]


class Mark(InputModel):
    """The contact mark on one flank."""

    length: Annotated[Along, Choice((*_MIDDLE, ("smallend", "toe"), ("largeend", "heel")))] | None = Field(
        None, description="Along the tooth: the toe is its small end, the heel its large end."
    )
    height: Annotated[Height, Choice((*_MIDDLE, ("top", "tip"), ("bottom", "root")))] | None = Field(
        None, description="Between the root and the tip of the marked member's tooth."
    )
    severity: _Severity | None = Field(None, description="How far off centre; if it is off both ways, in height.")
    length_severity: _Severity | None = Field(None, description="How far off along the tooth, where that differs.")
    shape: Annotated[Shape, Choice((("long", "too_long"), ("short", "too_short"), ("bias", "diagonal")))] | None = (
        Field(None, description="Anything odd about the mark's shape.")
    )

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if (self.severity or self.length_severity) and not (self.length or self.height):
            yield "severity", 'says how far off the mark is, but not which way. Give its "height" and its "length".'


class Flanks(InputModel):
    """The flanks of the marked member. Curved teeth have a convex and a concave one, straight teeth upper and lower."""

    convex: Mark | None = None
    concave: Mark | None = None
    upper: Mark | None = None
    lower: Mark | None = None

    @property
    def marks(self) -> dict[str, Mark]:
        return {name: mark for name, mark in self if mark and (mark.length or mark.height or mark.shape)}

    def conflicts(self) -> Iterator[tuple[str, str]]:
        sides = [name for name in self.marks if name in ("upper", "lower")]
        if sides and len(sides) < len(self.marks):
            yield sides[0], "is given beside convex or concave. Name the flanks in one way only."


class Move(InputModel):
    """What was done after a pattern had been read. "In" is toward the other member's axis."""

    pinion_in: _Small | None = None
    pinion_out: _Small | None = None
    gear_in: _Small | None = None
    gear_out: _Small | None = None

    @property
    def pinion(self) -> float:
        """Positive is out."""
        return (self.pinion_out or 0.0) - (self.pinion_in or 0.0)

    @property
    def gear(self) -> float:
        return (self.gear_out or 0.0) - (self.gear_in or 0.0)

    def conflicts(self) -> Iterator[tuple[str, str]]:
        for member in ("pinion", "gear"):
            if getattr(self, f"{member}_in") and getattr(self, f"{member}_out"):
                yield f"{member}_out", f"is given beside {member}_in. Give the net move, one way."


class Attempt(InputModel):
    """An earlier pattern, and the move that was made after it."""

    flanks: Flanks = Field(default_factory=Flanks)
    backlash: _Small | None = None
    move: Move = Field(description="Such as {pinion_in: 0.1 mm, gear_out: 0.03 mm}.")
    note: Text | None = None


class EtchedMarks(InputModel):
    """The + or - figures on the heads of the old and the new pinion."""

    old: _Etched | None = Field(None, description="On the pinion that came out, such as +2.")
    new: _Etched | None = Field(None, description="On the pinion that goes in, such as -1.")
    unit: Annotated[float, Quantity("length", at_least=0.001, at_most=1)] | None = Field(
        None, description='What 1 stands for: "0.001 in" or "0.01 mm".'
    )

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if self.old is not None or self.new is not None:
            for key in ("old", "new"):
                if getattr(self, key) is None:
                    yield key, "is missing. Give the marks of both pinions; an unmarked one counts as 0."
            if self.unit is None:
                yield "unit", 'is missing. Say what 1 stands for on this maker\'s pinions: "0.001 in" or "0.01 mm".'


class Observation(FileModel):
    """A contact pattern, a backlash reading or a symptom. Only the type of the teeth is required."""

    title: Text | None = Field(None, description="Heads the job card.")
    date: Annotated[str, Words(60)] | None = Field(None, description="Printed on the job card, as typed.")
    units: Annotated[System, Choice()] | None = Field(None, description="Of the answer; by default, the backlash's.")
    paper: Annotated[Literal["a4", "letter"], Choice()] | None = Field(None, description="Page size of the PDF.")
    gears: Gears = Field(default_factory=Gears)
    shaft_angle: ShaftAngle | None = Field(None, description="Between the two axes.")
    condition: Annotated[Literal["new", "used"], Choice((("worn", "used"),))] | None = Field(
        None, description="Whether this set has run before."
    )

    marked_on: _Member | None = Field(None, description="The member on whose teeth the marks were read.")
    flanks: Flanks = Field(default_factory=Flanks)
    marking: Annotated[Literal["clear", "smeared", "faint", "running_mark"], Choice()] | None = Field(
        None, description="How well the compound took; running_mark is the polish of service, with no compound."
    )
    varies_round_gear: Flag | None = Field(None, description="Whether the pattern wanders from place to place.")
    repeats_with: _Member | None = Field(None, description="The member with each turn of which that wandering repeats.")
    same_as_before: Flag | None = Field(None, description="A used set: the pattern is as it was before stripping.")

    backlash: _Small | None = Field(None, description="At the tightest point of the mesh.")
    backlash_range: tuple[_Small, ...] | None = Field(None, description="The least and the most that are specified.")
    backlash_before: _Small | None = Field(None, description="A used set: the backlash before it was stripped.")
    backlash_spread: _Small | None = Field(None, description="The largest reading round the gear less the smallest.")
    backlash_measured: Annotated[Literal["normal", "transverse"], Choice()] | None = Field(
        None, description="Square to the tooth, or along the pitch circle."
    )
    runout: _Small | None = Field(None, description="Of the gear's back face.")
    end_float: Flag | None = Field(None, description="Whether either shaft can be moved along its axis.")
    mounting_distance_checked: Flag | None = Field(None, description="Measured, and as marked on the pinion.")

    pinion_shim: (
        Annotated[Literal["behind_head", "behind_inner_cup", "under_flange", "between_bearings"], Choice()] | None
    ) = Field(None, description="Where the shim that places the pinion sits.")
    gear_shim: Annotated[Literal["behind_bearing", "under_flange"], Choice()] | None = Field(
        None, description="Where the shim on the gear's back side sits."
    )
    pinion_shim_thickness: Gap | None = Field(None, description="Of the shim or stack that is fitted now.")
    shims_at_hand: tuple[_Shim, ...] | None = Field(None, description="The thicknesses that you have for the pinion.")
    shim_step: _Shim | None = Field(None, description="The smallest change that you can make to a shim.")
    etched_marks: EtchedMarks = Field(default_factory=EtchedMarks)

    symptoms: tuple[Annotated[Symptom, Choice(_SYMPTOMS)], ...] | None = Field(
        None, description="What is heard, felt or found on the teeth."
    )
    attempts: tuple[Attempt, ...] | None = Field(None, description="The earlier patterns and moves, oldest first.")
    facts: dict[str, Text] = Field(default_factory=dict, description="Facts that your own rules declare.")

    _typed_system: System | None = PrivateAttr(None)

    @model_validator(mode="wrap")
    @classmethod
    def _note_units(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        observation = handler(data)
        if isinstance(data, Mapping):
            typed = {squash(key): value for key, value in data.items()}
            values = (typed.get(key) for key in ("backlash", "pinionshimthickness", "shimstep", "backlashbefore"))
            observation._typed_system = next(filter(None, map(typed_system, values)), None)
        return observation

    @field_validator("attempts", "shims_at_hand", "symptoms", mode="before")
    @classmethod
    def _not_too_many(cls, entries: Any, info: Any) -> Any:
        limit = MAX_ATTEMPTS if info.field_name == "attempts" else MAX_SHIMS
        if isinstance(entries, list | tuple) and len(entries) > limit:
            raise ValueError(f"has {len(entries):,} entries, and the limit is {limit}.")
        return entries

    @field_validator("facts", mode="before")
    @classmethod
    def _known_facts(cls, facts: Any) -> Any:
        if not isinstance(facts, Mapping):
            return facts
        return {str(name).strip(): typed for name, typed in facts.items() if not is_blank(typed)}

    @property
    def system(self) -> System:
        """The units that the fitter reads."""
        return self.units or self._typed_system or ("us" if self.gears.diametral_pitch else "metric")

    def as_mapping(self, system: System | None = None) -> dict[str, Any]:
        """All that was given, as text with units, which reads back to the same diagnosis."""
        mapping = super().as_mapping(system or self.system)
        for attempt in mapping.get("attempts", ()):
            attempt.setdefault("move", {})
        return {**mapping, "units": self.system}

    def after(self, move: Move) -> Self:
        """The start of the next attempt: this pattern and `move` are logged, and nothing is observed yet."""
        attempt = Attempt.model_construct(flanks=self.flanks, backlash=self.backlash, move=move)
        thickness = None
        if self.pinion_shim_thickness is not None and (not move.pinion or self.shim_sense):
            thickness = max(0.0, round(self.pinion_shim_thickness + move.pinion * self.shim_sense, 6))
        return self.changed(
            dict.fromkeys(("flanks", "backlash", "marking", "same_as_before"))
            | {"attempts": (*(self.attempts or ()), attempt), "pinion_shim_thickness": thickness, "units": self.system}
            | ({"mounting_distance_checked": None} if move.pinion else {})
        )

    @property
    def shim_sense(self) -> int:
        """1 if a thicker shim moves the pinion out, -1 if it moves it in, and 0 if that is not known."""
        return {"under_flange": 1, "behind_head": -1, "behind_inner_cup": -1}.get(self.pinion_shim or "", 0)

    def conflicts(self) -> Iterator[tuple[str, str]]:
        limits = self.backlash_range
        if limits and len(limits) != 2:
            yield "backlash_range", "needs two values, the least and the most, as in [0.10 mm, 0.20 mm]."
        elif limits and (limits[0] > limits[1] or not limits[1]):
            yield "backlash_range", "must give the least backlash first, and then the most, which is above zero."
        module = self.gears.outer_module
        if module and self.backlash and self.backlash > module:
            yield "backlash", "is more than the module, so the teeth would hardly mesh. Check the figure and its unit."
        if self.repeats_with and self.varies_round_gear is False:
            yield "repeats_with", "says that the pattern varies, but varies_round_gear says that it does not."
        if self.condition != "used":
            for key in ("backlash_before", "same_as_before"):
                if getattr(self, key):
                    yield key, 'belongs to a set that has run before. Add "condition: used", or leave it out.'
        logged = {f"attempts[{n}].flanks": attempt.flanks for n, attempt in enumerate(self.attempts or (), 1)}
        for key, flanks in {"flanks": self.flanks, **logged}.items():
            for name in flanks.marks:
                if self.gears.type == "straight" and name in ("convex", "concave"):
                    yield f"{key}.{name}", f"straight teeth have no {name} flank. {_BY_SIDE}"
                elif self.gears.type in ("spiral", "hypoid") and name in ("upper", "lower"):
                    yield f"{key}.{name}", f'name the flanks of {self.gears.type} teeth "convex" and "concave".'


_BY_SIDE = (
    'Name the flanks "upper" and "lower", as they face at the mesh when you look at the toothed side of the gear '
    "with the pinion on your right."
)

ObservationSource = str | os.PathLike[str] | Mapping[str, Any] | Observation | Document


def read_observation(source: ObservationSource) -> Observation:
    """The observation in a file, a mapping or a model. Raises InputError with its faults."""
    if isinstance(source, Observation):
        observation = source
    else:
        document = as_document(source)
        observation = validate(Observation, document).read_from(document)
    faults = [observation.fault(key, message) for key, message in observation.all_conflicts()]
    if observation.gears.type is None:
        faults.append(observation.fault("gears.type", "is missing. Give straight, zerol, spiral or hypoid."))
    if faults:
        raise InputError(faults)
    return observation
