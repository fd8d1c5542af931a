"""A formula is written once, and serves both the search over arrays and the traced line in the report.

A formula is a function with one `return`. Its name is its symbol, its docstring is its label, and its parameters are
the symbols that it reads::

    CONES = Block("Pitch cones", source="iso-23509")
    CONES.given("z", "", "Number of teeth", over=MEMBERS)

    @CONES.formula("")
    def u(z1: V, z2: V) -> V:
        '''Gear ratio'''
        return z2 / z1

    @CONES.formula("mm", over=MEMBERS)       # d_m1 from R_m1 and delta1; d_m2 from R_m2 and delta2
    def d_m(R_m: V, delta: V) -> V: ...

A `Method` wires blocks together, and a `Sheet` works a symbol out when it is first asked for. A value given to the
sheet replaces that symbol's formula, which is how an expert's override gets in.

Units: mm, degrees, N, N·m, MPa, W, rpm, m/s, h, µm, °C. A value outside a formula's domain comes out as NaN.
"""

import ast
import inspect
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple, TypeVar

import numpy as np

from advisor.calc.maths import V

F = TypeVar("F", bound=Callable[..., Any])

MEMBERS = {"1": "pinion", "2": "gear"}
_ONCE = {"": ""}


class Symbol(NamedTuple):
    name: str
    unit: str
    label: str
    block: str
    source: str
    function: Callable[..., V] | None = None
    suffix: str = ""
    shown: str | None = None


class Line(NamedTuple):
    """One line of a worked calculation. `expression` is in Python's syntax, and empty for a given value."""

    block: str
    symbol: str
    label: str
    expression: str
    inputs: dict[str, tuple[float, str]]
    value: float
    unit: str
    source: str
    solved: bool


class Block:
    """Formulas that belong under one heading. `source` is an id in knowledge/sources.yaml."""

    def __init__(self, title: str, source: str) -> None:
        self.title, self.source = title, source
        self.symbols: dict[str, Symbol] = {}

    def given(self, name: str, unit: str, label: str, over: dict[str, str] = _ONCE) -> None:
        self._add(Symbol(name, unit, label, self.title, ""), over)

    def formula(
        self,
        unit: str,
        *,
        over: dict[str, str] = _ONCE,
        name: str | None = None,
        source: str | None = None,
        solves: str | None = None,
    ) -> Callable[[F], F]:
        """Add a formula. One that iterates or looks up says in words what it `solves`, in place of an expression."""

        def add(function: F) -> F:
            label = (function.__doc__ or "").strip().partition("\n")[0]
            symbol = Symbol(name or function.__name__, unit, label, self.title, source or self.source, function)
            self._add(symbol._replace(shown=solves), over)
            return function

        return add

    def _add(self, symbol: Symbol, over: dict[str, str]) -> None:
        for suffix, whose in over.items():
            label = f"{symbol.label}, {whose}" if whose else symbol.label
            self.symbols[symbol.name + suffix] = symbol._replace(name=symbol.name + suffix, label=label, suffix=suffix)


class Method:
    """Blocks wired together. A symbol of a later block replaces the same symbol of an earlier one."""

    def __init__(self, *blocks: Block) -> None:
        self.blocks = blocks
        self.symbols = {name: symbol for block in blocks for name, symbol in block.symbols.items()}
        self.reads = {
            name: tuple(self._wire(parameter, symbol) for parameter in _parameters(symbol.function))
            for name, symbol in self.symbols.items()
            if symbol.function
        }
        self._affected: dict[frozenset[str], frozenset[str]] = {}

    def _wire(self, parameter: str, reader: Symbol) -> str:
        # A parameter that names its member is meant as it stands: R_e2 is never the pinion's R_e21.
        names_member = reader.suffix in MEMBERS and parameter[-1] in MEMBERS and parameter in self.symbols
        for name in (parameter,) if names_member else (parameter + reader.suffix, parameter):
            if name in self.symbols and name != reader.name:
                return name
        raise KeyError(f"{reader.name} reads {parameter}, which no block defines")

    def affected_by(self, names: frozenset[str]) -> frozenset[str]:
        """The symbols whose value may change with these."""
        if names not in self._affected:
            found = set(names)
            while more := {
                name for name, reads in self.reads.items() if name not in found and found.intersection(reads)
            }:
                found |= more
            self._affected[names] = frozenset(found)
        return self._affected[names]


class Sheet(dict[str, Any]):
    """The values of one method, for one candidate or for an array of them."""

    def __init__(self, method: Method, **given: V) -> None:
        if unknown := given.keys() - method.symbols.keys():
            raise KeyError(f"no such symbol: {', '.join(sorted(unknown))}")
        super().__init__({name: v if isinstance(v, np.ndarray) else np.float64(v) for name, v in given.items()})
        self.method = method
        self.given = set(given)

    def __missing__(self, name: str) -> V:
        with np.errstate(all="ignore"):
            return self._work_out(name)

    def _work_out(self, name: str) -> V:
        function = self.method.symbols[name].function
        if function is None:
            raise KeyError(f"{name} must be given")
        value = function(*[self[read] if read in self else self._work_out(read) for read in self.method.reads[name]])
        self[name] = value = np.float64(value) if isinstance(value, int | float) else value
        return value

    def number(self, name: str) -> float:
        return float(self[name])

    def keep(self, *names: str) -> None:
        """Work these out now, so that the sheets made from this one need not each do so."""
        for name in names:
            self[name]

    def changed(self, method: Method | None = None, /, **given: V) -> "Sheet":
        """A sheet with these values changed or added, which keeps all that does not depend on them.

        `method` may extend this sheet's with further blocks.
        """
        sheet = Sheet(method or self.method, **given)
        kept = dict(self)
        for name in sheet.method.affected_by(frozenset(given)).intersection(kept) - self.given:
            del kept[name]
        sheet.update(kept | sheet)
        sheet.given |= self.given
        return sheet

    def take(self, index: Any) -> "Sheet":
        """The sheet of some of the candidates."""
        sheet = Sheet(self.method)
        sheet.update({name: value[index] if np.ndim(value) else value for name, value in self.items()})
        sheet.given = set(self.given)
        return sheet

    def lines(self, names: Iterable[str], known: Iterable[str] = ()) -> list[Line]:
        """The worked calculation of these symbols for one candidate, each line after those that it reads."""
        order: dict[str, None] = {}
        skip = set(known)

        def visit(name: str) -> None:
            if name not in order and name not in skip:
                for read in () if name in self.given else self.method.reads[name]:
                    visit(read)
                order[name] = None

        for name in names:
            visit(name)
        return [self._line(name) for name in order]

    def _line(self, name: str) -> Line:
        symbols = self.method.symbols
        symbol = symbols[name]
        line = Line(symbol.block, name, symbol.label, "", {}, self.number(name), symbol.unit, "", False)
        if name in self.given or symbol.function is None:
            return line
        reads = self.method.reads[name]
        return line._replace(
            expression=symbol.shown or _expression(symbol.function, reads),
            inputs={read: (self.number(read), symbols[read].unit) for read in reads},
            source=symbol.source,
            solved=symbol.shown is not None,
        )


def _parameters(function: Callable[..., V]) -> Sequence[str]:
    return function.__code__.co_varnames[: function.__code__.co_argcount]


@cache
def _expression(function: Callable[..., V], reads: tuple[str, ...]) -> str:
    """The text of the function's `return`, in the symbols that its parameters are wired to."""
    definition = ast.parse(inspect.getsource(function)).body[0]
    assert isinstance(definition, ast.FunctionDef)
    last = definition.body[-1]
    assert isinstance(last, ast.Return) and last.value and len(definition.body) == 2, f"{function} needs `solves`"
    wired = dict(zip(_parameters(function), reads, strict=True))
    for node in ast.walk(last):
        if isinstance(node, ast.Name):
            node.id = wired.get(node.id, node.id)
    return ast.unparse(last.value)
