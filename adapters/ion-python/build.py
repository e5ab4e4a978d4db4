"""The protocol's JSON values, as each kind of value that the library writes."""

from __future__ import annotations

import struct
from base64 import b64decode
from datetime import datetime, timedelta, timezone
from decimal import Decimal, InvalidOperation
from typing import Any, Callable

from amazon.ion import simple_types
from amazon.ion.core import IonType, Timestamp, TimestampPrecision
from amazon.ion.symbols import SymbolToken

from protocol import FIELD_COUNTS, TIMESTAMP_FIELDS, Json, Unsupported

PRECISIONS = {count: getattr(TimestampPrecision, name) for name, count in FIELD_COUNTS.items()}

WRAPPERS = {
    "bool": simple_types.IonPyBool,
    "int": simple_types.IonPyInt,
    "float": simple_types.IonPyFloat,
    "decimal": simple_types.IonPyDecimal,
    "timestamp": simple_types.IonPyTimestamp,
    "string": simple_types.IonPyText,
    "symbol": simple_types.IonPySymbol,
    "blob": simple_types.IonPyBytes,
    "clob": simple_types.IonPyBytes,
    "list": simple_types.IonPyList,
    "sexp": simple_types.IonPyList,
}


def ion_type(value: Json) -> Any:
    return getattr(IonType, value["type"].upper())


def symbol(token: str | Json) -> Any:
    if isinstance(token, str):
        return SymbolToken(token, None)
    if token:
        raise Unsupported("the writers take a symbol by its text or ID, not by its place in an import")
    return SymbolToken(None, 0)


def ion_annotations(tokens: list[str | Json]) -> tuple[Any, ...]:
    return tuple(token if isinstance(token, str) else symbol(token) for token in tokens)


def field_name(token: str | Json) -> Any:
    """As the key of an IonPyDict, where None is $0."""
    return symbol(token).text


def decimal(value: Json) -> Decimal:
    try:
        return Decimal(f"{value['coefficient']}E{value['exponent']}")
    except InvalidOperation:
        raise Unsupported("a Decimal cannot hold this exponent") from None


def timestamp(value: Json, with_microseconds: Callable[..., datetime] = Timestamp) -> Any:
    """Where a datetime's own arguments say it all, they alone are given, to `with_microseconds`."""
    fields = [value[name] for name in TIMESTAMP_FIELDS if name in value]
    zone = None if value.get("offset") is None else timezone(timedelta(minutes=value["offset"]))
    fraction = value.get("fraction")
    if fraction and fraction["exponent"] == "-6":
        return with_microseconds(*fields, int(fraction["coefficient"]), zone)
    # Older releases need a month and a day whatever the precision.
    date_and_time = fields + [1] * (3 - len(fields))
    exact = {"fractional_seconds": decimal(fraction)} if fraction else {}
    return Timestamp(*date_and_time, tzinfo=zone, precision=PRECISIONS[len(fields)], **exact)


SCALARS: dict[str, Callable[[Any], object]] = {
    "bool": bool,
    # Unlike int(str), this has no cap on digits.
    "int": lambda digits: int(Decimal(digits)),
    "float": lambda bits: struct.unpack(">d", bytes.fromhex(bits))[0],
    "decimal": decimal,
    "timestamp": timestamp,
    "string": str,
    "symbol": symbol,
    "blob": b64decode,
    "clob": b64decode,
}


def ion_py(value: Json) -> Any:
    """By the constructors of the IonPy classes, which hold any Ion value."""
    kind, content, notes = value["type"], value["value"], ion_annotations(value.get("annotations", []))
    if content is None:
        return simple_types.IonPyNull.from_value(ion_type(value), None, notes)
    if kind == "struct":
        built = simple_types.IonPyDict.from_value(IonType.STRUCT, {}, notes)
        for name, field in content:
            built.add_item(field_name(name), ion_py(field))
        return built
    plain = SCALARS[kind](content) if kind in SCALARS else [ion_py(element) for element in content]
    return WRAPPERS[kind].from_value(ion_type(value), plain, notes)


def native(value: Json) -> Any:
    """With no IonPy wrapper. An s-expression is a tuple, and a timestamp a datetime where that holds it."""
    kind, content = value["type"], value["value"]
    if value.get("annotations") or kind == "clob" or (content is None and kind != "null"):
        raise Unsupported("Python has no annotations, clobs or typed nulls")
    if content is None:
        return None
    if kind == "struct":
        fields = {field_name(name): native(field) for name, field in content}
        if len(fields) < len(content) or None in fields:
            raise Unsupported("a dict has no repeated names, and none with unknown text")
        return fields
    if kind in ("list", "sexp"):
        elements = [native(element) for element in content]
        return elements if kind == "list" else tuple(elements)
    return timestamp(content, datetime) if kind == "timestamp" else SCALARS[kind](content)
