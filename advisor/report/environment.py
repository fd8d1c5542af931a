"""The Jinja environment of the report's templates. Text is escaped, and a misspelt name is an error."""

import importlib
from functools import cache, partial
from pathlib import Path
from types import ModuleType

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from advisor.common.paths import TEMPLATES
from advisor.common.units import Kind, System, convert
from advisor.common.values import sentence
from advisor.report import formats


class _Figures:
    """Lets a template call `figures.section.draw(...)`, and imports only the figures that are drawn."""

    def __getitem__(self, name: str) -> ModuleType:
        return importlib.import_module(f"advisor.report.figures.{name}")


def escaping_environment(folder: Path) -> Environment:
    """What the reports and the browser's pages share."""
    jinja = Environment(
        loader=FileSystemLoader(folder),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    jinja.filters.update(words=formats.words, sentence=sentence, standing=formats.STANDINGS.__getitem__)
    return jinja


@cache
def environment(system: System) -> Environment:
    """Filters take a value in working units and write it in `system`."""

    def quantity(value: float | None, kind: Kind, digits: int | None = None) -> str:
        return formats.quantity(value, kind, system, digits)

    def rough(value: float | None, kind: Kind, figures: int = 3) -> str:
        return formats.rough(value, kind, system, figures)

    jinja = escaping_environment(TEMPLATES)
    jinja.filters.update(
        q=quantity,
        rough=rough,
        dim=partial(formats.dimension, system=system),
        fine=partial(formats.fine, system=system),
        num=formats.number,
        hours=formats.hours,
        volume=partial(formats.volume, system=system),
        used=formats.used,
        power_as_listed=partial(formats.power_as_listed, system=system),
        key=formats.key,
    )
    jinja.tests.update(
        starts_with=str.startswith,
        moving=lambda guess: formats.used(guess.best_utilisation) != formats.used(guess.worst_utilisation),
    )
    jinja.globals.update(units=system, figures=_Figures(), unit=lambda kind: convert(0, kind, system)[1])
    return jinja
