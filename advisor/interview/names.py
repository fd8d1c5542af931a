"""The names that an answer may be found among, by typing a part of one."""

from collections.abc import Sequence

from advisor.common.values import squash
from advisor.knowledge.catalogs import Catalog
from advisor.knowledge.machines import CLASSES, search_machines
from advisor.knowledge.materials import material_kinds, material_names
from advisor.knowledge.questions import Script


def names_like(script: Script, part: str, catalogs: Sequence[Catalog]) -> list[str]:
    """All of them for an empty `part`."""
    found: list[str] = []
    if script.names == "part":
        names = [each.part for catalog in catalogs for each in catalog.sets]
    elif script.names == "material":
        names = [*material_kinds(), *material_names()]
    elif script.names:
        found, names = [machine.name for machine in search_machines(part[:100], script.names)], list(CLASSES)
    else:
        return []
    by_spelling = {squash(name): name.replace("_", " ") for name in reversed(names)}
    return found + [name for spelling, name in reversed(by_spelling.items()) if squash(part) in spelling]
