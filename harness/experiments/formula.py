"""The formulas of the data files, such as `geomean(best(flint, ntl) / auto)`.

They are parsed as Python and interpreted here: nothing in a data file is executed.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import Any, Protocol

from harness.experiments.aggregates import AGGREGATES
from harness.experiments.places import Mistake
from harness.experiments.quantity import NoValueError, Quantity, combine

Value = int | float | str | Quantity


def power(base: float, exponent: float) -> float:
    """Exact for whole numbers. math.pow refuses what is too large, or not real."""
    rounded = math.pow(base, exponent)
    return base**exponent if exponent >= 0 else rounded


ARITHMETIC: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: power,
}
RELATIONS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.GtE: operator.ge,
    ast.Gt: operator.gt,
}


class ExcludedError(NoValueError):
    """A row that `when` leaves out on purpose."""


class Scope(Protocol):
    def lookup(self, name: str) -> Value: ...

    def place(self) -> str: ...


@cache
def parse(formula: str) -> ast.expr:
    try:
        return ast.parse(formula.strip(), mode="eval").body
    except SyntaxError as error:
        raise ValueError(f"cannot read the formula {formula!r}: {error.msg}") from error


def as_quantity(value: Value) -> Quantity:
    if isinstance(value, str):
        raise ValueError(f"{value!r} is not a number")
    return value if isinstance(value, Quantity) else Quantity((value,))


def arithmetic(symbol: ast.operator, left: Value, right: Value) -> Value:
    operation = ARITHMETIC[type(symbol)]
    try:
        if not isinstance(left, Quantity) and not isinstance(right, Quantity):
            exact: Value = operation(left, right)
            return exact
        a, b = as_quantity(left), as_quantity(right)
        sign = -1 if isinstance(symbol, ast.Div | ast.Sub) else 1
        scales = isinstance(symbol, ast.Mult | ast.Div)
        return combine(operation, a, b, a.seconds + scales * sign * b.seconds, sign)
    except ZeroDivisionError as error:
        raise NoValueError("undefined") from error


def number(value: Value) -> int | float | str:
    """Measured values are compared by their medians."""
    return value.median if isinstance(value, Quantity) else value


def logarithm(value: Value) -> Value:
    """In base 2."""
    quantity = as_quantity(value)
    if min(quantity.samples) <= 0:
        raise NoValueError("undefined")
    if not isinstance(value, Quantity):
        return math.log2(quantity.median)
    return Quantity(tuple(map(math.log2, value.samples)), bound=value.bound, place=value.place)


class Interpreter:
    """Names are those of the first row; an aggregate ranges over all the rows."""

    def __init__(self, rows: Sequence[Scope]) -> None:
        self.rows = rows
        self.left_out: set[int] = set()  # rows that an aggregate lacked, other than by `when`

    def evaluate(self, formula: str) -> Value:
        try:
            return self.value(parse(formula))
        except Mistake:
            raise
        except RecursionError as error:
            raise Mistake(f"the formula {formula!r} depends on itself", quoted=formula) from error
        except (TypeError, OverflowError) as error:
            raise Mistake(
                f"the formula {formula!r} has no value: {error}", quoted=formula
            ) from error
        except ValueError as error:
            raise Mistake(str(error), quoted=formula) from error

    def quantity(self, formula: str) -> Quantity:
        value = self.evaluate(formula)
        if isinstance(value, str):
            raise Mistake(f"{formula} is {value!r}, which is not a number", quoted=formula)
        return as_quantity(value)

    def value(self, node: ast.expr) -> Value:
        match node:
            case ast.Constant(value=int() | float() | str() as constant):
                return constant
            case ast.Name(id=name):
                return self.rows[0].lookup(name)
            case ast.Attribute(value=owner, attr=name):
                counters = as_quantity(self.value(owner)).counters
                if name not in counters:
                    raise NoValueError("not recorded")
                return Quantity((counters[name],))
            case ast.BinOp(left=left, op=symbol, right=right) if type(symbol) in ARITHMETIC:
                return arithmetic(symbol, self.value(left), self.value(right))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return arithmetic(ast.Mult(), self.value(operand), -1)
            case ast.BoolOp(op=connective, values=parts):
                return (all if isinstance(connective, ast.And) else any)(map(self.value, parts))
            case ast.Compare(left=left, ops=[ast.In()], comparators=[ast.Tuple(elts=choices)]):
                return self.value(left) in map(self.value, choices)
            case ast.Compare(ops=symbols) if all(type(s) in RELATIONS for s in symbols):
                terms = [number(self.value(term)) for term in (node.left, *node.comparators)]
                return all(RELATIONS[type(s)](*terms[i : i + 2]) for i, s in enumerate(symbols))
            case ast.Call(func=ast.Name(id="best"), args=arguments):
                return self.best(arguments)
            case ast.Call(func=ast.Name(id="log2"), args=[argument]):
                return logarithm(self.value(argument))
            case ast.Call(func=ast.Name(id="when"), args=[condition, argument]):
                value = self.value(argument)
                if not self.value(condition):
                    raise ExcludedError("left out")
                return value
            case ast.Call(func=ast.Name(id=name), args=arguments) if name in AGGREGATES:
                return self.aggregate(AGGREGATES[name], arguments)
        raise ValueError(f"a formula cannot hold {ast.unparse(node)!r}")

    def best(self, arguments: Sequence[ast.expr]) -> Quantity:
        """The fastest of those that apply. It is unknown while one of them awaits its run."""
        times = []
        for argument in arguments:
            try:
                times.append(as_quantity(self.value(argument)))
            except NoValueError as absent:
                if absent.pending:
                    raise
        if not times:
            raise NoValueError("skipped")
        return min(times, key=lambda time: time.median)

    def aggregate(self, function: Callable[..., Quantity], arguments: list[ast.expr]) -> Quantity:
        def measured() -> Iterator[list[Quantity]]:
            for i, row in enumerate(self.rows):
                try:
                    values = [as_quantity(Interpreter([row]).value(a)) for a in arguments]
                    yield [replace(value, place=f"at {row.place()}") for value in values]
                except NoValueError as absent:
                    if not isinstance(absent, ExcludedError):
                        self.left_out.add(i)

        columns = list(zip(*measured(), strict=True))
        if not columns:
            raise NoValueError("not run")
        return function(*columns)


def evaluate(formula: str, row: Scope) -> Value:
    return Interpreter([row]).evaluate(formula)


def fill(template: str, row: Scope) -> str:
    """Replaces each {formula} by its value."""
    return re.sub(r"\{(.*?)\}", lambda found: str(evaluate(found[1], row)), template)
