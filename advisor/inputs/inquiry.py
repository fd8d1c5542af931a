"""The inquiry: what the drive must do, and what the user has fixed.

Values are in working units, and None where not given. No default is filled in here: the defaults are rules.
Read one with `advisor.knowledge.inquiries.read_inquiry`, which also checks its keys against each other.
"""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import islice
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import Field, ModelWrapValidatorHandler, PrivateAttr, ValidationInfo, field_validator, model_validator

from advisor.common.fields import (
    Choice,
    Count,
    Flag,
    Force,
    Hours,
    PositiveLength,
    Power,
    Quantity,
    Speed,
    Temperature,
    Text,
    Torque,
    Whole,
    Words,
)
from advisor.common.model import FileModel, InputModel
from advisor.common.units import System
from advisor.common.values import Drive, is_blank, squash, typed_system
from advisor.inputs.gears import Gears
from advisor.inputs.mounting import MountingInput
from advisor.inputs.rating import RatingOverrides
from advisor.inputs.readers import OilGrade, Ratio, ShaftAngle, Tolerance

__all__ = ["DutyStep", "Gears", "Inquiry", "LoadStep", "MountingInput", "RatingOverrides"]

MAX_DUTY_STEPS = 1000
MAX_FACTS = 1000
LOAD_KEYS = ("power", "input_torque", "output_torque")
RAD_S_PER_RPM = math.pi / 30

Lubrication = Literal["oil_bath", "oil_jet", "oil_drip", "grease", "intermittent"]
_OILS = (("bath", "oil_bath"), ("jet", "oil_jet"), ("forced", "oil_jet"), ("spray", "oil_jet"), ("drip", "oil_drip"))
_StepTorque = Annotated[float, Quantity("torque", at_least=0, at_most=1e9)]


class DutyStep(InputModel):
    share: Annotated[float, Quantity("fraction", above=0, at_most=1)] = Field(description="Of the running time.")
    power: Annotated[float, Quantity("power", at_least=0, at_most=1e9)] | None = None
    input_torque: _StepTorque | None = None
    output_torque: _StepTorque | None = None
    input_speed: Speed | None = None


class LoadStep(NamedTuple):
    """A load at the input shaft, in whichever way it was given."""

    share: float
    input_torque: float
    input_speed: float


class Inquiry(FileModel):
    """What a bevel or hypoid drive must do. Only a load, a speed and a ratio are required."""

    title: Text | None = Field(None, description="Heads the report.")
    customer: Text | None = Field(None, description="Printed on the report.")
    application: Annotated[str, Words(2000)] | None = Field(None, description="What the drive is for, in your words.")
    notes: Annotated[str, Words(10_000, paragraphs=True)] | None = Field(None, description="Printed on the report.")
    date: Annotated[str, Words(60)] | None = Field(None, description="Printed on the report, as typed.")
    units: Annotated[System, Choice()] | None = Field(None, description="Of the report; by default, those typed.")
    paper: Annotated[Literal["a4", "letter"], Choice((("usletter", "letter"),))] | None = Field(
        None, description="Page size of the PDF."
    )
    quantity: Annotated[int, Whole(1, 10**9)] | None = Field(None, description="How many sets.")

    power: Power | None = Field(None, description="Normal running power at the input.")
    input_torque: Torque | None = Field(None, description="Normal torque at the input, instead of power.")
    output_torque: Torque | None = Field(None, description="Normal torque at the output, instead of power.")
    input_speed: Speed | None = Field(None, description="Of the driving shaft.")
    output_speed: Speed | None = Field(None, description="Of the driven shaft, instead of ratio.")
    drive: Annotated[Drive, Choice((("reduction", "reducer"), ("stepup", "increaser")))] | None = Field(
        None, description='Which way a ratio such as "1:3", or a pair of tooth numbers, goes.'
    )
    ratio: Annotated[float, Ratio()] | None = Field(None, description="Input ÷ output speed; below 1 is an increaser.")
    ratio_tolerance: Annotated[float, Tolerance("fraction", at_least=0, at_most=0.5)] | None = Field(
        None, description="How far the ratio may be missed; 0 % is exact."
    )
    shaft_angle: ShaftAngle | None = Field(None, description="Between the two shafts.")
    offset: Annotated[float, Quantity("length", at_least=0, at_most=2000)] | None = Field(
        None, description="Between the two axes; any offset makes a hypoid."
    )
    offset_side: Annotated[Literal["above", "below"], Choice()] | None = Field(
        None, description="Whether a hypoid pinion is above or below centre."
    )
    rotation: Annotated[Literal["cw", "ccw", "both"], Choice()] | None = Field(
        None, description="Of the input shaft, seen from its back toward the apex."
    )

    prime_mover: Text | None = Field(None, description="A machine's name, or a load class.")
    driven_machine: Text | None = Field(None, description="A machine's name, or a load class.")
    service_factor: Annotated[float, Quantity("number", at_least=0.5, at_most=10)] | None = Field(
        None, description="Known from the field; replaces the two machines."
    )
    hours_per_day: Annotated[float, Quantity("time", above=0, at_most=24)] | None = Field(
        None, description="Running hours a day."
    )
    life: Hours | None = Field(None, description="Running hours that the gears must last.")
    bearing_life: Hours | None = Field(None, description="L10 life of the bearings, if it differs.")
    reliability: Annotated[float, Quantity("fraction", at_least=0.5, below=1)] | None = Field(
        None, description="Share of the sets that must reach that life."
    )
    peak_torque: Torque | None = Field(None, description="Highest torque at the input: starting, stalling, inertia.")
    peak_power: Power | None = Field(None, description="Highest power at the input speed, instead of peak_torque.")
    peak_cycles: Count | None = Field(None, description="Load cycles at the peak, in the whole life.")
    reversals: Count | None = Field(None, description="Reversals of the load, in the whole life.")
    duty_cycle: Annotated[tuple[DutyStep, ...], Field(max_length=MAX_DUTY_STEPS)] | None = Field(
        None, description="Instead of one load: a list of {share, input_torque or power, input_speed}."
    )
    overhung_load: Force | None = Field(None, description="Side pull of a chain or belt on the output shaft.")

    noise: Annotated[Literal["ordinary", "quiet", "quietest"], Choice((("normal", "ordinary"),))] | None = Field(
        None, description="How quietly the drive must run."
    )
    lubrication: Annotated[Lubrication, Choice(_OILS)] | None = Field(None, description="How the teeth are oiled.")
    oil_grade: Annotated[int, OilGrade()] | None = Field(None, description="ISO viscosity grade.")
    oil_temperature: Temperature | None = Field(None, description="Of the oil, in service.")
    ambient_temperature: Temperature | None = Field(None, description="Of the air round the drive.")
    max_gear_diameter: PositiveLength | None = Field(None, description="Largest outside diameter that fits.")
    high_temperature: Flag | None = Field(None, description="The drive works in unusual heat.")
    corrosive: Flag | None = Field(None, description="Corrosive agents are present.")
    dust: Flag | None = Field(None, description="The air is dusty or abrasive.")
    outdoors: Flag | None = Field(None, description="The drive is exposed to the weather.")
    variable_alignment: Flag | None = Field(None, description="The shafts move against each other in service.")
    vibration: Flag | None = Field(None, description="The drive is shaken from outside.")
    precise_positioning: Flag | None = Field(None, description="The drive sets a position, so backlash matters.")
    automotive: Flag | None = Field(None, description="The drive is a vehicle's axle.")
    enclosed: Flag | None = Field(None, description="The gears run in a closed housing.")

    gears: Gears = Field(default_factory=Gears)
    rating: RatingOverrides = Field(default_factory=RatingOverrides)
    mounting: MountingInput = Field(default_factory=MountingInput)
    facts: dict[str, Text] = Field(default_factory=dict, description="Facts that your own rules declare.")

    _typed_system: System = PrivateAttr("metric")

    @model_validator(mode="wrap")
    @classmethod
    def _note_units(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        inquiry = handler(data)
        if isinstance(data, Mapping):
            inquiry._typed_system = _system_of(data)
        return inquiry

    @field_validator("ratio", mode="plain", json_schema_input_type=str | float | None)
    @classmethod
    def _read_ratio(cls, typed: object, info: ValidationInfo) -> float:
        """The key `drive`, or else the two speeds, say which way "1:3" goes."""
        decimal = (info.context or {}).get("decimal")
        drive, into, out = (info.data.get(key) for key in ("drive", "input_speed", "output_speed"))
        if not drive and into and out:
            with suppress(ValueError):
                return Ratio().read(typed, decimal)
            drive = "increaser" if out > into else "reducer"
        return Ratio(drive).read(typed, decimal)

    @field_validator("facts", mode="before")
    @classmethod
    def _known_facts(cls, facts: Any) -> Any:
        if not isinstance(facts, Mapping):
            return facts
        if len(facts) > MAX_FACTS:
            raise ValueError(f"has {len(facts):,} entries, past the limit of {MAX_FACTS:,}.")
        return {str(name).strip(): typed for name, typed in facts.items() if not is_blank(typed)}

    @property
    def system(self) -> System:
        """The units that the user reads."""
        return self.units or self._typed_system

    @property
    def speed_ratio(self) -> float | None:
        """Input ÷ output speed: from `ratio`, or the two speeds, or the tooth numbers."""
        if self.ratio:
            return self.ratio
        if self.input_speed and self.output_speed:
            return self.input_speed / self.output_speed
        if self.gears.pinion_teeth and self.gears.gear_teeth:
            pinion, gear = self.gears.pinion_teeth, self.gears.gear_teeth
            return pinion / gear if self.drive == "increaser" else gear / pinion
        return None

    @property
    def driving_speed(self) -> float | None:
        """The input speed, as given or from the output speed."""
        ratio = self.speed_ratio
        return self.input_speed or (self.output_speed * ratio if self.output_speed and ratio else None)

    def torques_of(self, load: "Inquiry | DutyStep") -> dict[str, float]:
        """The input torque that each key of a load stands for, without losses."""
        speed, ratio = load.input_speed or self.driving_speed, self.speed_ratio
        torques = {
            "power": load.power / (speed * RAD_S_PER_RPM) if load.power is not None and speed else None,
            "input_torque": load.input_torque,
            "output_torque": load.output_torque / ratio if load.output_torque is not None and ratio else None,
        }
        return {key: torque for key, torque in torques.items() if torque is not None}

    def load_steps(self) -> list[LoadStep]:
        """The duty cycle, or the one load, at the input shaft. Empty while a load or a speed is missing."""
        steps = []
        loads: list[tuple[float, Inquiry | DutyStep]] = [(step.share, step) for step in self.duty_cycle or ()]
        total = sum(share for share, _ in loads) or 1.0
        for share, load in loads or [(1.0, self)]:
            torques, speed = self.torques_of(load), load.input_speed or self.driving_speed
            if not torques or not speed:
                return []
            steps.append(LoadStep(share / total, next(iter(torques.values())), speed))
        return steps

    def as_mapping(self, system: System | None = None) -> dict[str, Any]:
        """All that was given, as text with units, which reads back to an equal inquiry."""
        mapping = super().as_mapping(system or self.system)
        return mapping if self.units or _system_of(mapping) == self.system else {**mapping, "units": self.system}

    def given(self, system: System | None = None) -> dict[str, str]:
        return super().given(system or self.system)


def _system_of(data: Mapping[Any, Any]) -> System:
    """The system of most of the values. The load, or the size of the teeth, settles a tie."""
    votes = {"metric": 0.0, "us": 0.0}
    for key, typed in islice(_leaves("", data), 5 * MAX_DUTY_STEPS):
        name = squash(key.rpartition(".")[2])
        by_key = {"diametralpitch": "us", "module": "metric"}.get(name)
        if not is_blank(typed) and (system := by_key or typed_system(typed)):
            votes[system] += 1.5 if name in ("power", "inputtorque", "outputtorque") else 1.25 if by_key else 1
    return "us" if votes["us"] > votes["metric"] else "metric"


def _leaves(key: str, value: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(value, Mapping):
        for inner, entry in value.items():
            yield from _leaves(str(inner), entry)
    elif isinstance(value, list | tuple):
        for entry in value:
            yield from _leaves(key, entry)
    else:
        yield key, value
