"""The library has no getters for numbers: it promises Python's own types, and a program converts those."""

from __future__ import annotations

from decimal import Decimal
from typing import Any, Callable

from describe import SCALARS, Scalars

LARGEST_EXACT_DOUBLE = 2**53


def checked(kind: str, promised: type, conversions: Callable[[Any], list[type]]) -> Callable[[Any], object]:
    def take(value: Any) -> object:
        if not isinstance(value, promised) or isinstance(value, bool):
            raise TypeError(f"an Ion {kind} came as {type(value).__name__}")
        for convert in conversions(value):
            if convert(value) != value:
                raise ArithmeticError(f"an Ion {kind} changed on conversion to {convert.__name__}")
        return SCALARS[kind](promised(value))

    return take


NUMBERS: Scalars = {
    **SCALARS,
    "int": checked("int", int, lambda n: [Decimal, float] if abs(n) <= LARGEST_EXACT_DOUBLE else [Decimal]),
    "float": checked("float", float, lambda n: [Decimal] if n == n else []),
    "decimal": checked("decimal", Decimal, lambda n: [float] if Decimal(float(n)) == n else []),
}
