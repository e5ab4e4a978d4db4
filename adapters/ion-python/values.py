"""The values that simpleion loads, in the protocol's JSON form."""

from __future__ import annotations

import struct
from base64 import b64encode
from datetime import timedelta
from decimal import Decimal
from typing import Any, Callable

from amazon.ion.simple_types import is_null

Json = dict[str, Any]

FIELDS = ("year", "month", "day", "hour", "minute", "second")
FIELD_COUNTS = {"YEAR": 1, "MONTH": 2, "DAY": 3, "MINUTE": 5, "SECOND": 6}


def describe(value: Any) -> Json:
    kind = value.ion_type.name.lower()
    described = {"type": kind, "value": None if is_null(value) else CONTENT[kind](value)}
    if value.ion_annotations:
        described["annotations"] = [token(annotation) for annotation in value.ion_annotations]
    return described


def token(symbol: Any) -> str | Json:
    """A field name is a string or None; any other symbol is a SymbolToken."""
    text = getattr(symbol, "text", symbol)
    if text is not None:
        return str(text)
    location = getattr(symbol, "location", None)
    return {"table": location.name, "position": location.position} if location else {}


def decimal(value: Decimal) -> Json:
    # Arithmetic would round to the context's precision; the tuple is exact.
    negative, digits, exponent = value.as_tuple()
    return {"coefficient": "-" * negative + "".join(map(str, digits)), "exponent": str(exponent)}


def timestamp(value: Any) -> Json:
    fields = {name: getattr(value, name) for name in FIELDS[: FIELD_COUNTS[value.precision.name]]}
    fraction = value.fractional_seconds
    # The library stands for "no fraction" with a zero that has no decimal places.
    if "second" in fields and fraction is not None and (fraction or fraction.as_tuple().exponent < 0):
        fields["fraction"] = decimal(fraction)
    if "minute" in fields and value.utcoffset() is not None:
        fields["offset"] = value.utcoffset() // timedelta(minutes=1)
    return fields


def lob(value: bytes) -> str:
    return b64encode(value).decode()


def sequence(values: list[Any]) -> list[Json]:
    return [describe(value) for value in values]


CONTENT: dict[str, Callable[[Any], object]] = {
    "bool": bool,
    "int": lambda value: str(int(value)),
    "float": lambda value: struct.pack(">d", value).hex(),
    "decimal": decimal,
    "timestamp": timestamp,
    "string": str,
    "symbol": token,
    "blob": lob,
    "clob": lob,
    "list": sequence,
    "sexp": sequence,
    "struct": lambda value: [[token(name), describe(field)] for name, field in value.items()],
}
