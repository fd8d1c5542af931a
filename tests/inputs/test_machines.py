import pytest

from advisor.knowledge.machines import CLASSES, find_driven_machine, find_machine, find_prime_mover, search_machines


@pytest.mark.parametrize(
    ("find", "text", "class3", "class4", "assumed"),
    [
        (find_driven_machine, "Heavy Shock", "heavy_shock", "heavy_shock", False),
        (find_driven_machine, "centrifugal pumps", "uniform", "uniform", False),
        (find_driven_machine, "belt conveyor, uniformly loaded", "uniform", "uniform", False),
        (find_driven_machine, "belt conveyor, not uniformly fed", "medium_shock", "medium_shock", False),
        (find_driven_machine, "belt conveyor", "medium_shock", "medium_shock", True),
        (find_driven_machine, "belt conveyor for coal", "medium_shock", "medium_shock", True),
        (find_driven_machine, "piston compressor", "heavy_shock", "heavy_shock", True),
        (find_driven_machine, "conveyor", "medium_shock", "medium_shock", True),
        (find_driven_machine, "coal conveyor", "medium_shock", "medium_shock", True),
        (find_driven_machine, "vibratory conveyor", "heavy_shock", "heavy_shock", True),
        (find_driven_machine, "vibrating feed conveyor", "heavy_shock", "heavy_shock", True),
        (find_driven_machine, "water pump", "medium_shock", "light_shock", True),
        (find_driven_machine, "crane", "medium_shock", "medium_shock", True),
        (find_driven_machine, "grab crane", "heavy_shock", "heavy_shock", True),
        (find_driven_machine, "conveyor with heavy shocks", "heavy_shock", "heavy_shock", False),
        (find_driven_machine, "mixer (light to medium shock)", "medium_shock", "medium_shock", False),
        (find_driven_machine, "smooth", "uniform", "uniform", False),
        (find_driven_machine, "gear pump", "uniform", "light_shock", False),
        (find_prime_mover, "Electric Motor", "uniform", "uniform", False),
        (find_prime_mover, "motor", "uniform", "uniform", True),
        (find_prime_mover, "electric motor, DOL", "light_shock", "light_shock", True),
        (find_prime_mover, "servo", "light_shock", "light_shock", False),
        (find_prime_mover, "diesel engine", "light_shock", "medium_shock", True),
        (find_prime_mover, "small diesel engine", "medium_shock", "heavy_shock", True),
        (find_prime_mover, "petrol engine", "medium_shock", "heavy_shock", True),
        (find_prime_mover, "single-cylinder diesel", "medium_shock", "heavy_shock", False),
        (find_prime_mover, "6-cylinder diesel engine", "light_shock", "medium_shock", False),
    ],
)
def test_a_name_gives_its_classes_and_a_vague_one_the_roughest_ordinary_kind(find, text, class3, class4, assumed):
    machine = find(text)
    assert (machine.class3, machine.class4, machine.assumed) == (class3, class4, assumed)


@pytest.mark.parametrize("which", ["driven_machine", "prime_mover"])
def test_every_listed_name_finds_itself(which):
    for machine in search_machines("", which):
        assert find_machine(machine.name, which) == machine
        assert machine.class3 in CLASSES and set(machine.bases) <= {
            "read",
            "carried-over",
            "unconfirmed",
            "own-judgement",
        }


@pytest.mark.parametrize(
    "text", ["passenger lift", "Passenger-Elevator", "lift for people", "elevator", "ski lift, light shock"]
)
def test_lifts_for_people_are_refused_with_the_reason(text):
    with pytest.raises(ValueError, match="safety codes"):
        find_driven_machine(text)


def test_an_unknown_machine_is_never_guessed():
    with pytest.raises(ValueError, match="Did you mean.*conveyor"):
        find_driven_machine("convyor")
    with pytest.raises(ValueError, match="load class"):
        find_driven_machine("sewing machine")


def test_only_a_sure_name_shortens_the_life():
    assert find_driven_machine("feed mixer").life_h == 3000
    assert find_driven_machine("mixer").life_h is None
    assert find_driven_machine("shredder").life_h is None
    assert find_driven_machine("canal lock gate").life_h is None


def test_a_shock_that_is_denied_is_not_taken():
    assert find_driven_machine("centrifugal pump, no heavy shocks").class4 == "uniform"
