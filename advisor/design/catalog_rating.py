"""A stock set, rated by its own publisher's procedure. The independent rating is made elsewhere."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from advisor.calc import catalog as formulas
from advisor.calc.sheet import Line, Method, Sheet
from advisor.common.units import Kind, System, format_number, format_quantity
from advisor.knowledge import stock as about
from advisor.knowledge.catalogs import StockSet, paes_catalog
from advisor.knowledge.machines import CLASSES, LoadClass
from advisor.results.catalog import CatalogRating
from advisor.results.findings import Reason

_MOUNTINGS = ("both members straddled", "one member overhung", "both members overhung")


class CatalogLoad(NamedTuple):
    pinion_torque: float
    pinion_speed: float
    prime_mover: LoadClass
    """Its class3; so is `driven`."""
    driven: LoadClass
    service_factor: float | None
    hours_per_day: float
    lubrication: str
    overhung: int
    """How many of the two members are."""
    system: System = "metric"
    application_factor: float | None = None
    """The load factor for a catalogue that has no table of its own. Without it, Arrow's table serves."""

    def show(self, value: float, kind: Kind) -> str:
        if kind == "power" and self.system == "metric":
            return f"{format_number(value)} W"  # As the tables print it.
        return format_quantity(value, kind, self.system)


@dataclass(frozen=True)
class CatalogVerdict:
    """Most verdicts only sort the sets, so the words are written when first asked for."""

    rating: CatalogRating | None
    outside: Reason | None = None
    """Why the procedure cannot judge this duty; there is then no rating."""
    _sheet: Sheet | None = None
    _reasons: Callable[[], Iterable[Reason]] = tuple
    _notes: Callable[[], Iterable[Reason]] = tuple

    @property
    def margin(self) -> float:
        """Capacity ÷ what the procedure requires; 0 if outside it."""
        return self.rating.margin if self.rating else 0.0

    @property
    def holds(self) -> bool:
        return self.margin >= 1 - 1e-9

    @cached_property
    def reasons(self) -> list[Reason]:
        return list(self._reasons())

    @cached_property
    def notes(self) -> list[Reason]:
        """The errata and doubts that bear on this result. The set's own are in `StockSet.notes`."""
        return list(self._notes())

    def lines(self) -> list[Line]:
        if self._sheet is None:
            return []
        return self._sheet.lines(name for name in ("P_printed", "S_cat") if name in self._sheet.method.symbols)


def rate_by_catalog(stock: StockSet, load: CatalogLoad) -> CatalogVerdict | None:
    """None for a set that its catalogue does not rate."""
    if stock.procedure == "none":
        return None
    if stock.procedure == "paes":
        return _by_paes(stock, load)
    own = None if stock.procedure == "arrow" else load.application_factor
    factor = load.service_factor or own or _overload_factor(load)
    if factor is None:
        return CatalogVerdict(None, about.arrow().note("off-table"))
    return {"arrow": _by_arrow, "chiaravalli": _by_chiaravalli, "house": _by_house}[stock.procedure](
        stock, load, factor
    )


def _next_worse(wanted: LoadClass, listed: Iterable[str]) -> LoadClass | None:
    return next((each for each in CLASSES[CLASSES.index(wanted) :] if each in listed), None)


def _overload_factor(load: CatalogLoad) -> float | None:
    table = about.arrow().overload_factor
    row = _next_worse(load.prime_mover, table)
    column = row and _next_worse(load.driven, table[row])
    return table[row][column] if row and column else None


def _in_words(load_class: str | None) -> str:
    return str(load_class).replace("_", "-")


def _sheet(method: Method, stock: StockSet, load: CatalogLoad, **given: float) -> Sheet:
    return Sheet(method, T_w=load.pinion_torque, n1=load.pinion_speed, d_e1=stock.module * stock.pinion_teeth, **given)


def _torque_rating(stock: StockSet, sheet: Sheet) -> CatalogRating:
    symbols = sheet.method.symbols
    return CatalogRating(
        procedure=stock.procedure,
        load_factor=sheet.number("K_o"),
        service_factor=sheet.number("SF"),
        margin=sheet.number("S_cat"),
        pitch_line_speed_m_s=sheet.number("v_cat"),
        working_torque_nm=sheet.number("T_w"),
        rated_torque_nm=stock.rated_torque,
        allowable_torque_nm=sheet.number("T_a"),
        velocity_factor=sheet.number("K_V") if "K_V" in symbols else None,
        safety_factor=sheet.number("S_maker") if "S_maker" in symbols else None,
    )


def _torque_words(stock: StockSet, load: CatalogLoad, sheet: Sheet) -> dict[str, str]:
    return {
        "part": stock.part,
        "allowable": load.show(sheet.number("T_a"), "torque"),
        "working": load.show(load.pinion_torque, "torque"),
        "achieved": format_number(sheet.number("SF"), 2),
        "factor": format_number(sheet.number("K_o")),
    }


def _by_arrow(stock: StockSet, load: CatalogLoad, factor: float) -> CatalogVerdict:
    sheet = _sheet(formulas.ARROW, stock, load, T_r=stock.rated_torque or 0.0, K_o=factor)

    def reasons() -> Iterator[Reason]:
        arrow, words = about.arrow(), _torque_words(stock, load, sheet)
        if load.service_factor:
            yield arrow.note("field-service-factor", **words)
        else:
            driven = _in_words(_next_worse(load.driven, arrow.overload_factor["uniform"]))
            yield arrow.note("overload-factor", prime_mover=_in_words(load.prime_mover), driven=driven, **words)
            if driven != _in_words(load.driven):
                yield arrow.note("next-worse-class", asked=_in_words(load.driven), taken=driven)
        yield arrow.note(
            "selection",
            rated=load.show(sheet.number("T_r"), "torque"),
            speed=load.show(sheet.number("v_cat"), "velocity"),
            velocity_factor=format_number(sheet.number("K_V"), 3),
            **words,
        )

    return CatalogVerdict(_torque_rating(stock, sheet), None, sheet, reasons)


def _by_chiaravalli(stock: StockSet, load: CatalogLoad, factor: float) -> CatalogVerdict:
    maker = about.chiaravalli()
    given = {"T_a": stock.rated_torque or 0.0, "f_load": factor, "S_maker": maker.safety_factor}
    sheet = _sheet(formulas.CHIARAVALLI, stock, load, **given)

    def reasons() -> Iterator[Reason]:
        factors = {"safety": format_number(maker.safety_factor), "load": format_number(factor)}
        yield maker.note("selection", **factors, **_torque_words(stock, load, sheet))

    return CatalogVerdict(_torque_rating(stock, sheet), None, sheet, reasons)


def _by_house(stock: StockSet, load: CatalogLoad, factor: float) -> CatalogVerdict:
    rated_speed = stock.rated_speed or load.pinion_speed
    sheet = _sheet(formulas.HOUSE, stock, load, T_r=stock.rated_torque or 0.0, n_r=rated_speed, K_o=factor)

    def reasons() -> Iterator[Reason]:
        catalog = f'The catalogue "{stock.catalog}"'
        reason = about.house().note("selection", catalog=catalog, **_torque_words(stock, load, sheet))
        yield reason.model_copy(update={"source": "house catalogue", "ref": "", "standing": "house"})
        if load.pinion_speed > rated_speed:
            yield about.house().note("above-rated-speed", rated_speed=load.show(rated_speed, "speed"))

    return CatalogVerdict(_torque_rating(stock, sheet), None, sheet, reasons)


def _rated_power(stock: StockSet, speed: float) -> float:
    wrong = dict(stock.wrong_speeds)
    return formulas.between_columns([column for column in stock.rated_powers if column[0] not in wrong], speed)


def _printed_choice(ratio: float, speed: float, power: float) -> StockSet | None:
    """The weakest set of this ratio that the tables, as printed, rate at this power or more."""
    sets = (each for each in paes_catalog().sets if each.ratio == ratio)
    ratings = {each: formulas.between_columns(each.rated_powers, speed) for each in sets}
    return min((each for each in ratings if ratings[each] >= power), key=ratings.__getitem__, default=None)


def _by_paes(stock: StockSet, load: CatalogLoad) -> CatalogVerdict:
    paes, speed = about.paes(), load.pinion_speed
    least, most = stock.rated_powers[0][0], stock.rated_powers[-1][0]
    if not least <= speed <= most:
        speeds = {"least": least, "most": most, "speed": speed}
        return CatalogVerdict(None, paes.note("off-table", **{k: load.show(v, "speed") for k, v in speeds.items()}))
    row = paes.load_factor[min(hours for hours in paes.load_factor if hours >= min(load.hours_per_day, 24))]
    asked = max(load.prime_mover, load.driven, key=CLASSES.index)
    shock = _next_worse(asked, row) or asked
    low, high = paes.distribution_factor[load.overhung]
    sheet = _sheet(
        formulas.PAES,
        stock,
        load,
        f_load=load.service_factor or row[shock],
        f_oil=paes.lubrication_factor[load.lubrication],
        K_least=low,
        K_most=high,
        P_r=_rated_power(stock, speed),
    )
    choice = _printed_choice(stock.ratio, speed, sheet.number("P_printed"))
    rating = CatalogRating(
        procedure="paes",
        load_factor=sheet.number("K_o"),
        service_factor=sheet.number("K_o"),
        margin=sheet.number("S_cat"),
        pitch_line_speed_m_s=sheet.number("v_cat"),
        working_torque_nm=load.pinion_torque,
        distribution_factor=sheet.number("K_LD"),
        design_power_w=sheet.number("P_design"),
        printed_design_power_w=sheet.number("P_printed"),
        rated_power_w=sheet.number("P_r"),
        printed_choice=choice and f"module {choice.module:g}, {choice.pinion_teeth}/{choice.gear_teeth} teeth",
        printed_choice_part=choice and choice.part,
    )

    def watts(symbol: str) -> str:
        return load.show(sheet.number(symbol), "power")

    def reasons() -> Iterator[Reason]:
        duty = f"{_in_words(shock)} load at {load.show(load.hours_per_day, 'time')} a day"
        yield paes.note(
            "service-factor",
            factor=format_number(rating.load_factor),
            load=format_number(sheet.number("f_load")),
            why="the load, as you gave it" if load.service_factor else duty,
            oil=format_number(sheet.number("f_oil")),
            lubrication=_in_words(load.lubrication),
        )
        if shock != asked and not load.service_factor:
            yield paes.note("next-worse-class", asked=asked.replace("_", " "), taken=shock.replace("_", " "))
        yield paes.note(
            "selection",
            mounting=_MOUNTINGS[load.overhung],
            distribution=format_number(sheet.number("K_LD")),
            design=watts("P_design"),
            rated=watts("P_r"),
            speed=load.show(speed, "speed"),
        )

    def notes() -> Iterator[Reason]:
        yield paes.note("design-power-erratum", design=watts("P_design"), printed=watts("P_printed"))
        if choice and (its := _rated_power(choice, speed)) < sheet.number("P_design"):
            words = {"choice": str(rating.printed_choice), "rated": load.show(its, "power")}
            yield paes.note("printed-choice", design=watts("P_design"), **words)
        yield from _column_errata(stock, load)
        if stock.ratio > 1:
            yield paes.note("steep-ratings")

    return CatalogVerdict(rating, None, sheet, reasons, notes)


def _column_errata(stock: StockSet, load: CatalogLoad) -> Iterator[Reason]:
    speed = load.pinion_speed
    printed, rated = formulas.between_columns(stock.rated_powers, speed), _rated_power(stock, speed)
    if printed > rated * (1 + 1e-9):
        column, excess = min(stock.wrong_speeds, key=lambda wrong: abs(wrong[0] - speed))
        yield about.paes().note(
            "column-erratum",
            column=load.show(column, "speed"),
            excess=load.show(excess, "fraction"),
            rated=load.show(rated, "power"),
            printed=load.show(printed, "power"),
        )
