"""A formula in Python's syntax, set in HTML: once in symbols, and once with the values put in."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from markupsafe import Markup, escape

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "eps": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
    "kappa": "κ", "lam": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ",
    "chi": "χ", "psi": "ψ", "omega": "ω", "Gamma": "Γ", "Delta": "Δ", "Sigma": "Σ", "Phi": "Φ",
}  # fmt: skip
# Where the standard's subscript is Greek, and the code's is its Latin stand-in.
_SPELT = {"eps_a": "eps_vα", "eps_b": "eps_vβ", "eps_g": "eps_vγ", "g_va": "g_vα", "K_Hb": "K_Hβ", "K_Fb": "K_Fβ"}
_SPELT |= {"K_Ha": "K_Hα", "K_aB": "K_αB", "K_aL": "K_αL"}

_RAD = math.pi / 180
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "sin": lambda angle: math.sin(angle * _RAD),
    "cos": lambda angle: math.cos(angle * _RAD),
    "tan": lambda angle: math.tan(angle * _RAD),
    "asin": lambda value: math.asin(value) / _RAD,
    "acos": lambda value: math.acos(value) / _RAD,
    "atan": lambda value: math.atan(value) / _RAD,
    "atan2": lambda y, x: math.atan2(y, x) / _RAD,
    "inv": lambda angle: math.tan(angle * _RAD) - angle * _RAD,
    "clip": lambda value, low, high: min(max(value, low), high),
    "sqrt": math.sqrt, "abs": abs, "exp": math.exp, "log": math.log, "log10": math.log10,
    "minimum": min, "maximum": max, "deg": math.degrees, "rad": math.radians,
}  # fmt: skip
_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log": "ln", "log10": "log₁₀"}
_NAMES |= {"minimum": "min", "maximum": "max"}

# How tightly a piece holds together; a looser piece inside a tighter one needs brackets.
_TEST, _SUM, _NEGATIVE, _PRODUCT, _APPLIED, _POWER, _ATOM = range(7)
_OPERATORS: dict[type, tuple[str, int, Callable[[Any, Any], Any]]] = {
    ast.Add: ("+", _SUM, operator.add),
    ast.Sub: ("−", _SUM, operator.sub),
    ast.Mult: ("·", _PRODUCT, operator.mul),
    ast.Div: ("/", _PRODUCT, operator.truediv),
    ast.Pow: ("", _POWER, math.pow),
    ast.BitAnd: ("and", _TEST, operator.and_),
    ast.BitOr: ("or", _TEST, operator.or_),
    ast.Lt: ("&lt;", _TEST, operator.lt),
    ast.LtE: ("≤", _TEST, operator.le),
    ast.Gt: ("&gt;", _TEST, operator.gt),
    ast.GtE: ("≥", _TEST, operator.ge),
    ast.Eq: ("=", _TEST, operator.eq),
    ast.NotEq: ("≠", _TEST, operator.ne),
}
_OPPOSITES: dict[type, Callable[[], ast.cmpop]] = {
    ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq,
}  # fmt: skip
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Piece(NamedTuple):
    html: str
    binds: int

    def within(self, binds: int) -> str:
        return self.html if self.binds >= binds else f"({self.html})"


def symbol(name: str) -> Markup:
    """
    >>> str(symbol("sigma_H0")), str(symbol("delta1")), str(symbol("Delta_Sigma"))
    ('σ<sub>H0</sub>', 'δ<sub>1</sub>', 'ΔΣ')
    """
    name = _SPELT.get(name, name)
    if name.startswith("Delta_"):
        return Markup("Δ") + symbol(name.removeprefix("Delta_"))
    greek = re.sub("[A-Za-z]+", lambda word: _GREEK.get(word[0], word[0]), name)
    base, below = re.split(r"_|(?=\d)|$", greek, maxsplit=1)
    return Markup("{}<sub>{}</sub>").format(base, below.replace("_", ",")) if below else escape(base)


def figure(value: float, figures: int) -> str:
    """A number as it is keyed into a calculator: no grouping, and a power of ten if it is very large or small."""
    if abs(value) < 1e-12:
        return "0"
    mantissa, _, exponent = f"{value:.{figures - 1}e}".partition("e")
    power = int(exponent)
    plain = -5 < power < 6
    text = f"{value:.{max(0, figures - 1 - power)}f}" if plain else mantissa
    text = (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−")
    return text if plain else f"{text}×10{str(power).translate(_RAISED)}"


def as_keyed(value: float, figures: int) -> float:
    """The number that `figure` prints."""
    whole = 10 ** (figures - 1) <= abs(value) < 1e6
    return 0.0 if abs(value) < 1e-12 else float(round(value) if whole else f"{value:.{figures - 1}e}")


def evaluate(node: ast.expr, values: Mapping[str, float]) -> Any:
    """What a reader's calculator gives."""
    match node:
        case ast.Constant(value):
            return value
        case ast.Name(name):
            return math.pi if name == "pi" else values[name]
        case ast.UnaryOp(ast.USub(), operand):
            return -evaluate(operand, values)
        case ast.BinOp(left, sign, right):
            return _OPERATORS[type(sign)][2](evaluate(left, values), evaluate(right, values))
        case ast.Compare(left, [test], [right]):
            return _OPERATORS[type(test)][2](evaluate(left, values), evaluate(right, values))
        case ast.Call(ast.Name(function), arguments):
            return _FUNCTIONS[function](*(evaluate(argument, values) for argument in arguments))
    raise KeyError(ast.unparse(node))


def branch_taken(expression: str, values: Mapping[str, float]) -> tuple[ast.expr, list[ast.expr]]:
    """The expression with each `where` replaced by the case that applies, and the conditions that made it so."""
    conditions: list[ast.expr] = []

    class Choose(ast.NodeTransformer):
        def visit_Call(self, node: ast.Call) -> Any:
            if not (isinstance(node.func, ast.Name) and node.func.id == "where"):
                return self.generic_visit(node)
            condition, then, otherwise = self.visit(node.args[0]), node.args[1], node.args[2]
            holds = evaluate(condition, values)
            conditions.append(condition if holds else _opposite(condition))
            return self.visit(then if holds else otherwise)

    return Choose().visit(ast.parse(expression, mode="eval").body), conditions


def _opposite(condition: ast.expr) -> ast.expr:
    match condition:
        case ast.Compare(left, [test], right):
            return ast.Compare(left, [_OPPOSITES[type(test)]()], right)
        case ast.BinOp(left, sign, right):
            return ast.BinOp(
                _opposite(left), ast.BitOr() if type(sign) is ast.BitAnd else ast.BitAnd(), _opposite(right)
            )
    raise KeyError(ast.unparse(condition))


def in_symbols(node: ast.expr) -> Markup:
    return Markup(_set(node, lambda name: Piece(str(symbol(name)), _ATOM)).html)


def in_values(node: ast.expr, inputs: Mapping[str, tuple[float, str]], figures: int) -> Markup:
    def put_in(name: str) -> Piece:
        value, unit = inputs[name]
        return _number(figure(value, figures) + ("°" if unit == "°" else ""))

    return Markup(_set(node, put_in).html)


def _number(text: str) -> Piece:
    return Piece(f"({text})" if text.startswith("−") or "×" in text else text, _ATOM)


def _set(node: ast.expr, name_of: Callable[[str], Piece]) -> Piece:
    match node:
        case ast.Constant(int(value) | float(value)):
            return _number(figure(value, 12))
        case ast.Name(name):
            return Piece("π", _ATOM) if name == "pi" else name_of(name)
        case ast.UnaryOp(ast.USub(), operand):
            return Piece("−" + _set(operand, name_of).within(_PRODUCT), _NEGATIVE)
        case ast.BinOp(base, ast.Pow(), exponent):
            raised = _set(exponent, name_of).html
            raised = raised.translate(_RAISED) if raised.isdecimal() else f"<sup>{raised}</sup>"
            return Piece(_set(base, name_of).within(_ATOM) + raised, _POWER)
        case ast.BinOp(left, sign, right):
            text, binds, _ = _OPERATORS[type(sign)]
            first, second = _set(left, name_of), _set(right, name_of)
            leading = first.html if first.binds == _NEGATIVE else first.within(binds)
            following = second.within(_APPLIED if type(sign) is ast.Div else _PRODUCT if binds else _TEST)
            return Piece(f"{leading} {text} {following}", min(binds, _NEGATIVE) if first.binds == _NEGATIVE else binds)
        case ast.Compare(left, [test], [right]):
            return Piece(f"{_set(left, name_of).html} {_OPERATORS[type(test)][0]} {_set(right, name_of).html}", _TEST)
        case ast.Call(ast.Name(function), arguments):
            return _call(function, [_set(argument, name_of) for argument in arguments])
    raise KeyError(ast.unparse(node))


def _call(function: str, arguments: list[Piece]) -> Piece:
    first = arguments[0]
    match function:
        case "sqrt":
            return Piece("√" + first.within(_ATOM), _APPLIED)
        case "abs":
            return Piece(f"|{first.html}|", _ATOM)
        case "deg" | "rad":
            return Piece(f"{first.within(_PRODUCT)} · {'180° / π' if function == 'deg' else 'π / 180°'}", _PRODUCT)
        case "clip":
            return Piece(f"min(max({first.html}, {arguments[1].html}), {arguments[2].html})", _ATOM)
        case "sin" | "cos" | "tan" | "inv" if first.binds == _ATOM:
            return Piece(function + ("" if first.html.startswith("(") else "\N{NO-BREAK SPACE}") + first.html, _APPLIED)
    return Piece(f"{_NAMES.get(function, function)}({', '.join(each.html for each in arguments)})", _APPLIED)
