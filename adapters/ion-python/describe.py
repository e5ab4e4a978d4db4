"""The library's values, in the protocol's JSON form."""

from __future__ import annotations

import struct
from base64 import b64encode
from collections.abc import Iterable, Mapping
from datetime import timedelta
from decimal import Decimal
from typing import Any, Callable

from amazon.ion.core import Timestamp
from amazon.ion.simple_types import is_null
from amazon.ion.symbols import SymbolToken

from interpreter import deep_stack
from protocol import FIELD_COUNTS, TIMESTAMP_FIELDS, Json

Scalars = Mapping[str, Callable[[Any], object]]

# What a value model may hand out with no wrapper to tell its Ion type.
BARE_TYPES: dict[type, str] = {
    type(None): "null",
    bool: "bool",
    int: "int",
    float: "float",
    Decimal: "decimal",
    Timestamp: "timestamp",
    str: "string",
    SymbolToken: "symbol",
    bytes: "blob",
    list: "list",
    dict: "struct",
}


def encoded(data: bytes) -> str:
    return b64encode(data).decode()


def text(value: str) -> str | Json:
    """A str may hold surrogates, which JSON would join or refuse."""
    try:
        value.encode()
    except UnicodeEncodeError:
        return {"bytes": encoded(value.encode(errors="surrogatepass"))}
    return str(value)


def token(symbol: Any) -> str | Json:
    """A symbol is a SymbolToken or a string. A loaded field name with unknown text is None."""
    known = getattr(symbol, "text", symbol)
    if known is not None:
        return text(known)
    location = getattr(symbol, "location", None)
    return {"table": location.name, "position": location.position} if location else {}


def integer(value: int) -> str:
    # Unlike str(int), this has no cap on digits.
    return str(Decimal(value))


def double(value: float) -> str:
    return struct.pack(">d", value).hex()


def decimal(value: Decimal) -> Json:
    # Arithmetic would round to the context's precision; the tuple is exact.
    negative, digits, exponent = value.as_tuple()
    return {"coefficient": "-" * negative + "".join(map(str, digits)), "exponent": str(exponent)}


def timestamp(value: Any) -> Json:
    fields = {name: getattr(value, name) for name in TIMESTAMP_FIELDS[: FIELD_COUNTS[value.precision.name]]}
    fraction = value.fractional_seconds
    # The library stands for "no fraction" with a zero that has no decimal places.
    if "second" in fields and fraction is not None and (fraction or fraction.as_tuple().exponent < 0):
        fields["fraction"] = decimal(fraction)
    if "minute" in fields and value.utcoffset() is not None:
        fields["offset"] = value.utcoffset() // timedelta(minutes=1)
    return fields


SCALARS: Scalars = {
    "bool": bool,
    "int": integer,
    "float": double,
    "decimal": decimal,
    "timestamp": timestamp,
    "string": text,
    "symbol": token,
    "blob": encoded,
    "clob": encoded,
}


def annotated(kind: str, content: object, annotations: Any) -> Json:
    described = {"type": kind, "value": content}
    if annotations:
        described["annotations"] = [token(annotation) for annotation in annotations]
    return described


def describe(value: Any, scalars: Scalars) -> Json:
    kind = BARE_TYPES.get(type(value)) or value.ion_type.name.lower()
    content: object
    if is_null(value):
        content = None
    elif kind == "struct":
        content = [[token(name), describe(field, scalars)] for name, field in value.items()]
    elif kind in ("list", "sexp"):
        content = [describe(element, scalars) for element in value]
    else:
        content = scalars[kind](value)
    return annotated(kind, content, getattr(value, "ion_annotations", ()))


def describe_all(values: Iterable[Any], scalars: Scalars = SCALARS) -> list[Json]:
    # A lazy iterator reads as it goes, and must not get the deep stack.
    loaded = list(values)
    with deep_stack():
        return [describe(value, scalars) for value in loaded]
