"""Nothing that an inquiry fixes is dropped or made up, and a refusal tells the truth."""

import math

import pytest

import advisor
from advisor.calc.pair import pair_sheet
from advisor.design import recommend
from advisor.design.existing import Library
from advisor.design.explain import Explainer
from advisor.knowledge.catalogs import load_catalogs
from advisor.knowledge.inquiries import read_inquiry
from advisor.knowledge.rulebase import load_rules
from benchmarks.seeded import seeded_inquiry
from benchmarks.sizing import changed

DUTY = {"power": "5 kW", "input_speed": 1450, "ratio": 3}
SET = {"type": "spiral", "pinion_teeth": 15, "gear_teeth": 45, "module": 4, "face_width": "28 mm"}
ARROW = {"power": "38 hp", "input_speed": 1800, "ratio": 3, "driven_machine": "uniform"}


def said(findings, rule):
    return [each.text for each in findings if each.rule == rule]


def test_a_zerol_keeps_its_few_degrees_of_spiral_and_their_thrust():
    design = advisor.check(DUTY | {"gears": SET | {"type": "zerol", "spiral_angle": 8}}).design
    alpha, beta, delta = math.radians(20), math.radians(8), math.atan(1 / 3)
    share = (math.tan(alpha) * math.sin(delta) + math.sin(beta) * math.cos(delta)) / math.cos(beta)
    assert (design.spiral_angle_deg, design.pinion_hand) == (8, "left")
    assert design.forces.pinion.axial_n == pytest.approx(share * design.forces.pinion.tangential_n)


def test_keys_that_mean_nothing_for_the_type_are_named():
    result = advisor.check(DUTY | {"gears": SET | {"type": "straight", "pinion_hand": "left", "taper": "duplex"}})
    (text,) = said(result.warnings, "teeth.idle-keys")
    assert "gears.pinion_hand, gears.taper" in text
    assert result.design.taper == "standard"


@pytest.mark.parametrize(
    "wish",
    [
        {"material": "AISI 9310"},
        {"material_quality": "me"},
        {"cutting": "face_hobbed"},
        {"tool_edge_radius": "1 mm"},
        {"face_width": "1.15 in"},
    ],
)
def test_a_stock_set_is_not_credited_with_what_its_catalogue_does_not_state(wish):
    assert advisor.advise(ARROW | {"gears": wish}).design.source == "custom"


def test_a_class_of_material_still_admits_a_stock_set():
    assert advisor.advise(ARROW | {"gears": {"material": "carburized_steel"}}).design.part == "6P45L15"


@pytest.mark.parametrize(
    ("given", "kinds"),
    [
        ({"hardness": "180 HB"}, ["carbon_steel"] * 2),
        ({"hardness": "280 HB"}, ["through_hardened_steel"] * 2),
        ({"pinion_hardness": "60 HRC", "gear_hardness": "52 HRC"}, ["carburized_steel", "induction_hardened_steel"]),
        ({"gear_material": "nodular_iron"}, ["nodular_iron"] * 2),
        ({"gear_hardness": "240 HB"}, ["through_hardened_steel"] * 2),
    ],
)
def test_a_material_that_is_not_named_follows_the_hardness_or_the_mate(given, kinds):
    result = advisor.check(DUTY | {"power": "100 W", "gears": SET | given})
    assert [result.design.pinion_material.kind, result.design.gear_material.kind] == kinds
    assert said(result.assumptions, "material.implied")
    assert advisor.check(result.inquiry | {"gears": result.design.gears}).design.rating == result.design.rating


@pytest.mark.parametrize("power", ["3 kW", "11 kW", "40 kW"])
def test_a_set_without_reserve_passes_check_by_its_sizes_alone(power):
    inquiry = DUTY | {"power": power, "rating": {"min_bending_safety": 1.3, "pitting": "ignored"}}
    design = advisor.advise(inquiry | {"gears": {"source": "custom"}}).design
    sizes = {key: design.gears[key] for key in SET}
    assert advisor.check(inquiry | {"gears": sizes}).design.rating.holds


def test_the_teeth_are_ground_before_an_envelope_is_refused():
    result = advisor.advise(DUTY | {"max_gear_diameter": "118 mm"})
    assert result.design.finish == "ground" and result.design.geometry.gear.outside_diameter_mm <= 118
    assert "ground" in said(result.reasons, "teeth.off-defaults")[0]


def test_where_only_the_reserve_is_missing_the_remedy_says_so():
    inquiry = DUTY | {"power": "14.5 kW", "max_gear_diameter": "185 mm"}
    inquiry["gears"] = {
        "type": "spiral",
        "pinion_teeth": 15,
        "gear_teeth": 45,
        "face_width": "28 mm",
        "finish": "lapped",
    }
    assert advisor.check(inquiry | {"gears": SET}).design.rating.holds
    result = advisor.advise(inquiry)
    assert result.status == "no_solution"
    assert result.remedies[0].changes["rating.min_pitting_safety"] in (1, "1")
    assert advisor.advise(changed(inquiry, result.remedies[0].changes)).design


def test_the_search_finds_a_set_that_only_its_speed_makes_fine_enough():
    # 26/45 teeth of module 8, ground to grade 5, meet the targets; lapped teeth would need a far larger gear.
    design = advisor.advise(seeded_inquiry(104) | {"gears": {"source": "custom"}}).design
    assert design.geometry.gear.pitch_diameter_mm <= 1.03 * 45 * 8


@pytest.mark.parametrize(
    ("more", "rule", "words"),
    [
        ({"ratio": 3.14159, "ratio_tolerance": "0 %"}, "duty.ratio-tolerance", "exactly a ratio of 3.14159"),
        ({"offset": "40 mm", "max_gear_diameter": "120 mm"}, "hypoid.offset-limit", "at least 160 mm"),
        ({"gears": SET, "max_gear_diameter": "120 mm"}, "verdict.too-large", "at least 180 mm"),
        ({"offset": "10 mm", "shaft_angle": 120}, "type.crown-gear", "crown"),
        ({"gears": {"catalog": "arrow", "pressure_angle": 25}}, "ranking.stock-wins", '"arrow" has no set'),
    ],
)
def test_a_refusal_names_the_limit_that_left_nothing_to_rate(more, rule, words):
    assert words in said(advisor.advise(DUTY | more).rejected, rule)[0]


def test_a_remedy_is_in_figures_that_a_person_would_type():
    result = advisor.advise(DUTY | {"power": "100 hp", "gears": {"part": "6P45L15"}})
    (typed,) = (each.changes["power"] for each in result.remedies if "power" in each.changes)
    assert len(typed) <= len("12.3 hp")


def test_a_hypoid_whose_gear_would_change_hand_is_not_rated():
    result = advisor.check(DUTY | {"offset": "20 mm", "gears": SET | {"type": "hypoid", "spiral_angle": 5}})
    assert (result.status, result.design) == ("no_solution", None)


def test_a_straight_stock_set_at_spiral_speed_draws_the_warning():
    result = advisor.advise(DUTY | {"power": "500 W", "gears": {"source": "stock"}})
    assert result.design.type == "straight" and said(result.warnings, "type.straight-against-advice")


def test_a_guess_that_fails_the_set_uses_more_than_its_capacity(examples):
    guesses = advisor.advise(examples / "hand-cranked-valve.yaml", full=True).sensitivities
    failing = [each.worst_utilisation for each in guesses if each.effect == "fails"]
    assert failing and min(failing) > 1


def test_beyond_the_speeds_that_are_rated_nothing_is_said_to_hold(examples):
    assert "holds" not in advisor.check(DUTY | {"input_speed": 60000, "gears": SET}).headline
    result = advisor.advise(examples / "test-rig.yaml", full=True)
    (fastest,) = (each for each in result.boundaries if each.quantity == "speed_high")
    assert "60,000 rpm" not in fastest.text


def test_a_formula_that_names_the_gear_reads_the_gear():
    assert pair_sheet("spiral", "face_milled", "duplex").method.reads["R_m1"][0] == "R_e2"


def test_explain_answers_for_any_figure_assumption_or_option():
    library = Library(load_rules("design"), load_catalogs())
    explainer = Explainer(recommend.advise(read_inquiry(ARROW), library, full=True), library.rules)
    topics = {"velocity_factor": "0.833", "mounting.pinion.lift_mm": "lift", "ground": "stock set", "status": "6P45L15"}
    for topic, words in topics.items():
        assert any(words in link.text for link in explainer.explain(topic).links), topic
    result = explainer.result
    own = [each.field for each in result.assumptions] + [each.option for each in result.rejected]
    assert all(explainer.explain(topic).links for topic in own)


def test_a_stock_set_whose_shaft_would_break_gives_way():
    inquiry = {"power": "0.3 kW", "input_speed": 300, "ratio": 2, "rating": {"pitting": "ignored"}}
    result = advisor.advise(inquiry | {"gears": {"catalog": "chiaravalli"}})
    assert result.design.module_mm > 2.5 and said(result.reasons, "ranking.room-to-mount")


def test_the_house_s_own_set_goes_before_a_slightly_smaller_published_one(tmp_path):
    catalog = tmp_path / "ours.csv"
    catalog.write_text(
        "part,type,pinion_teeth,gear_teeth,module (mm),face_width (mm),pinion_hand,material,finish\n"
        "OURS-1,spiral,15,45,4.5,32,left,AISI 8620,lapped\n"
    )
    inquiry = ARROW | {"gears": {"source": "stock"}}
    assert advisor.advise(inquiry).design.part == "6P45L15"
    assert advisor.advise(inquiry, catalogs=catalog).design.part == "OURS-1"


def test_no_line_of_a_hypoid_s_geometry_reads_a_later_one():
    lines = advisor.check(DUTY | {"offset": "20 mm", "gears": SET | {"type": "hypoid"}}, full=True).calculation
    symbols = [line.symbol for line in lines]
    assert symbols.index("b_e1") < symbols.index("R_e1") < symbols.index("d_e1")
