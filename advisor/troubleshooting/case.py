"""An observation with its defaults filled in, and the facts that it gives to the rules."""

from dataclasses import dataclass
from functools import cached_property

from advisor.calc import cones, pattern
from advisor.calc.pattern import Response
from advisor.common.errors import InputError
from advisor.engine.conditions import Value
from advisor.engine.outcome import Outcome
from advisor.engine.rulebase import RuleBase
from advisor.inputs.observation import Mark, Member, Observation
from advisor.knowledge.backlash import assembly_backlash
from advisor.knowledge.patterns import Mesh, pattern_figures, response_of
from advisor.troubleshooting.marks import SLOTS, named_by_side, on_gear
from advisor.troubleshooting.wording import span

Facts = dict[str, Value | None]

_AS_GIVEN = (
    "condition", "shaft_angle", "marked_on", "marking", "same_as_before", "varies_round_gear", "repeats_with", "runout",
    "end_float", "mounting_distance_checked", "backlash", "backlash_spread", "backlash_measured", "pinion_shim",
    "gear_shim",
)  # fmt: skip


def given_facts(observation: Observation, rules: RuleBase) -> Facts:
    """What the observation says of the set and the drive, without its marks."""
    gears, etched = observation.gears, observation.etched_marks
    facts: Facts = {name: getattr(observation, name) for name in _AS_GIVEN}
    facts |= dict.fromkeys(observation.symptoms or (), True)
    facts |= {
        "tooth_type": gears.type,
        "pinion_hand": gears.pinion_hand,
        "cutting": gears.cutting,
        "pressure_angle": gears.pressure_angle,
        "gear_spiral_angle": None if gears.type == "hypoid" else gears.spiral_angle,
        "ratio": gears.gear_teeth / gears.pinion_teeth if gears.gear_teeth and gears.pinion_teeth else None,
        "flanks_read": len(observation.flanks.marks),
        "flanks_named": "by_side" if named_by_side(observation) else "by_shape",
        "attempts": len(observation.attempts or ()),
    }
    if observation.repeats_with:
        facts["varies_round_gear"] = True
    if etched.old is not None and etched.new is not None and etched.unit:
        facts["etched_difference"] = (etched.new - etched.old) * etched.unit
    built_in = "is one of the program's own facts. Only those of house rules can be given here."
    return facts | rules.house_facts(observation.facts, observation.fault, lambda _: built_in)


@dataclass
class Case:
    observation: Observation
    defaults: Outcome
    """The rules' conclusions from `given_facts` alone."""

    @property
    def marked_on(self) -> Member:
        return "pinion" if self.defaults.facts.get("marked_on") == "pinion" else "gear"

    @property
    def teeth_known(self) -> bool:
        return "ratio" in self.defaults.facts

    @cached_property
    def marks(self) -> dict[int, Mark]:
        return on_gear(self.observation.flanks, self.marked_on)

    @cached_property
    def cone_distances(self) -> tuple[float, float] | None:
        """The gear's mean cone distance and its face width, if the size of the teeth is known."""
        gears = self.observation.gears
        if not (gears.outer_module and gears.gear_teeth and self.teeth_known):
            return None
        angle = self.defaults.number("shaft_angle")
        delta2 = cones.delta2(angle, cones.delta1(angle, self.defaults.number("ratio")))
        outer = float(cones.R_e2(gears.outer_module * gears.gear_teeth, delta2))
        face = gears.face_width or pattern_figures().face_share * outer
        if face >= outer:
            message = "reaches past the apex of the gear's cone. Check it against the module and the teeth."
            raise InputError(self.observation.fault("gears.face_width", message))
        return float(cones.R_m(outer, face)), face

    @cached_property
    def cutter_ratio(self) -> float | None:
        """As given. A face-hobbed tooth does not have its cutter's radius, so there the usual figure stays."""
        gears = self.observation.gears
        if self.cone_distances and gears.cutter_radius and self.defaults.facts.get("cutting") == "face_milled":
            if gears.cutter_radius < self.cone_distances[1]:
                message = "is less than the face width, so it could not have cut these teeth. Check it and its unit."
                raise InputError(self.observation.fault("gears.cutter_radius", message))
            return self.cone_distances[0] / gears.cutter_radius
        return None

    @cached_property
    def mesh(self) -> Mesh:
        figures, gears, number = pattern_figures(), self.observation.gears, self.defaults.number
        ratio = number("ratio" if self.teeth_known else "stand_in_ratio")
        pinion_teeth = gears.pinion_teeth if self.teeth_known and gears.pinion_teeth else figures.axle_set.pinion_teeth
        cone, face = self.cone_distances or (1 - figures.face_share / 2, figures.face_share)
        return Mesh(
            hypoid=gears.type == "hypoid",
            pinion_teeth=pinion_teeth,
            gear_teeth=pinion_teeth * ratio,
            shaft_angle=number("shaft_angle"),
            pressure_angle=number("pressure_angle"),
            spiral_angle=number("gear_spiral_angle"),
            q=0.0 if named_by_side(self.observation) else self.cutter_ratio or number("cutter_ratio"),
            face_over_cone=face / cone,
        )

    @property
    def reading_per_normal(self) -> float:
        """The fitter's backlash reading, for a unit of normal backlash."""
        if self.defaults.facts.get("backlash_measured") != "transverse":
            return 1.0
        return 1 / pattern.normal_over_transverse(self.mesh.pressure_angle, self.mesh.spiral_angle)

    @cached_property
    def response(self) -> Response:
        """With the backlash as the fitter reads it."""
        response = response_of(self.mesh)
        return response._replace(backlash=response.backlash * self.reading_per_normal)

    @cached_property
    def backlash_range(self) -> tuple[float, float, str] | None:
        """The least and the most, and what they rest on."""
        observation = self.observation
        if before := observation.backlash_before:
            tolerance = min(pattern_figures().used_backlash_tolerance, before / 2)
            return before - tolerance, before + tolerance, "as_it_ran"
        if observation.backlash_range:
            return observation.backlash_range[0], observation.backlash_range[1], "given"
        if module := observation.gears.outer_module:
            least, most = assembly_backlash(module)
            return least * self.reading_per_normal, most * self.reading_per_normal, "table"
        return None

    def facts(self) -> Facts:
        """The marks and the backlash range."""
        facts: Facts = {"cutter_ratio": self.cutter_ratio, "cutter": "as given"} if self.cutter_ratio else {}
        for slot, mark in self.marks.items():
            facts |= {f"{SLOTS[slot]}_{key}": getattr(mark, key) for key in ("length", "height", "severity")}
        odd = [mark.shape for mark in self.marks.values() if mark.shape not in (None, "normal")]
        facts["mark_shape"] = min(odd, key=lambda shape: shape == "diagonal", default=None)
        if self.backlash_range:
            least, most, basis = self.backlash_range
            facts |= {"backlash_min": least, "backlash_max": most, "backlash_basis": basis}
            facts["backlash_range"] = span(least, most, self.observation.system)
            if self.observation.backlash is not None and most - least > 1e-6:
                facts["backlash_place"] = (self.observation.backlash - least) / (most - least)
        return facts
