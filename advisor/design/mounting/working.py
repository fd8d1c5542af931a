"""The worked calculation of a mounting, line by line."""

from collections.abc import Iterator

from advisor.calc.mesh_displacement import MEMBER_DISPLACEMENT
from advisor.calc.sheet import Line, Sheet
from advisor.design.mounting.bearing_duty import NOMINAL, PEAK, RUNNING, SIDES
from advisor.design.mounting.room import BEARING_NAMES
from advisor.design.mounting.trial import Trial


def member_lines(trial: Trial) -> Iterator[Line]:
    duty, whose = trial.duty, f"{trial.member.name.title()} shaft"
    main = int(duty.at("R_A", NOMINAL)[: duty.main_cases].argmax())
    loads = ["R_A", "R_B", "A_A", "A_B"] if trial.layout.listed else ["R_A", "R_B"]
    yield from _titled(duty.one_case(main, NOMINAL), loads, f"{whose}: bearing loads at nominal torque")
    for index, side in enumerate(SIDES if trial.layout.listed else ""):
        means, bearing = duty.mean_loads(index), BEARING_NAMES[index]
        cycle = {f"P_m{side}": means.max()} if len(trial.member.loads.steps) > 1 else {}
        sheet = _loaded(duty.one_case(int(means.argmax()), RUNNING, **cycle), side)
        title = f"{whose}: life of the {bearing}, in the worse direction, before preload"
        yield from _titled(sheet, [f"P_{side}", f"L_10h{side}"], title)
        sheet = _loaded(duty.one_case(int(duty.at(f"s_0{side}", PEAK).argmin()), PEAK), side)
        yield from _titled(sheet, [f"s_0{side}"], f"{whose}: {bearing} at the peak load")
    lifted = max(trial.displacements, key=lambda each: abs(each.u_y))
    shifted = max(trial.displacements, key=lambda each: abs(each.axial))
    yield from _titled(Sheet(MEMBER_DISPLACEMENT, **lifted.given), ["u_y"], f"{whose}: lift")
    yield from _titled(Sheet(MEMBER_DISPLACEMENT, **shifted.given), ["w_m"], f"{whose}: axial yield")
    sections = trial.strength.sheet
    tired, bent = (int(sections[name].argmin()) for name in ("n_f", "n_y"))
    if tired == bent:
        yield from _titled(sections.take(tired), ["n_f", "n_y"], f"{whose}: strength")
    else:
        yield from _titled(sections.take(tired), ["n_f"], f"{whose}: the section that is weakest in fatigue")
        yield from _titled(sections.take(bent), ["n_y"], f"{whose}: the section that yields first")
    if key := trial.shaft.blank.key:
        yield from _titled(key.sheet, ["p", "tau"], f"{whose}: key")


def _loaded(sheet: Sheet, side: str) -> Sheet:
    """The sheet with a bearing's loads as given values, since the lines above show how they are found."""
    return sheet.changed(**{name + side: sheet[name + side] for name in ("R_", "A_")})


def _titled(sheet: Sheet, names: list[str], title: str) -> list[Line]:
    return [line._replace(block=title) for line in sheet.lines(names)]
