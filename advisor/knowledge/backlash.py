"""The backlash to set at assembly."""

from itertools import pairwise

from pydantic import BaseModel

from advisor.knowledge.tables import load_yaml

_INCH = 25.4


class _Row(BaseModel):
    diametral_pitch: float
    least_in: float
    most_in: float


class _Table(BaseModel):
    rows: list[_Row]


def assembly_backlash(module_mm: float) -> tuple[float, float]:
    """The least and the most normal backlash at the tightest point of mesh, in mm, for an outer transverse module."""
    table = load_yaml("backlash.yaml", _Table)
    rows = sorted((_INCH / row.diametral_pitch, row.least_in * _INCH, row.most_in * _INCH) for row in table.rows)
    for fine, coarse in pairwise(rows):
        if module_mm <= coarse[0]:
            part = max(0.0, (module_mm - fine[0]) / (coarse[0] - fine[0]))
            return fine[1] + part * (coarse[1] - fine[1]), fine[2] + part * (coarse[2] - fine[2])
    module, least, most = rows[-1]
    return least * module_mm / module, most * module_mm / module
