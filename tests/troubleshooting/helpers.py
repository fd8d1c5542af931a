from advisor.troubleshooting import diagnose

MOVES = {
    "pinion_in", "pinion_out", "gear_in", "gear_out", "pinion_up", "pinion_down",
    "increase_shaft_angle", "decrease_shaft_angle",
}  # fmt: skip
OPPOSITE = {"tip": "root", "root": "tip", "centre": "centre"}


def observation(first, second=None, *, kind="spiral", teeth=(15, 45), hand="left", on="gear", backlash=0.15, **more):
    """Each mark is "length height severity" on the GEAR, convex or upper first. It is then described as on `on`."""
    names = ["upper", "lower"] if kind == "straight" else ["convex", "concave"]
    flanks = {}
    for name, words in zip(names[::-1] if on == "pinion" else names, (first, second), strict=True):
        if words:
            length, height, *severity = words.split()
            flanks[name] = {"length": length, "height": OPPOSITE[height] if on == "pinion" else height}
            flanks[name]["severity"] = severity[0] if severity else "clear"
    gears = {"type": kind, "pinion_teeth": teeth[0], "gear_teeth": teeth[1], "module": 4, "pinion_hand": hand}
    return {
        "gears": gears | {"cutting": more.pop("cutting", None)},
        "marked_on": on,
        "flanks": flanks,
        "backlash": None if backlash is None else f"{backlash} mm",
        "backlash_range": ["0.10 mm", "0.20 mm"],
    } | more


def read(first, second=None, **more):
    return diagnose(observation(first, second, **more))


def moves(result):
    return [step.action for step in result.steps if step.action in MOVES]


def actions(result):
    return [step.action for step in result.steps]


def step(result, action):
    (found,) = [step for step in result.steps if step.action == action]
    return found
