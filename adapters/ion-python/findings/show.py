"""Loaded values in a short Ion-like form, made without the library's writers, which have faults too."""

from __future__ import annotations

from typing import Any

from amazon.ion.simple_types import is_null


def show_all(values: Any) -> str:
    return "<" + " ".join(map(show, values)) + ">"


def show(value: Any) -> str:
    return "".join(f"{show_symbol(note)}::" for note in value.ion_annotations) + show_content(value)


def show_symbol(symbol: Any) -> str:
    text = getattr(symbol, "text", symbol)
    return "$0" if text is None else f"'{text}'"


def show_content(value: Any) -> str:
    kind = value.ion_type.name.lower()
    if is_null(value):
        return f"null.{kind}"
    if kind == "struct":
        return "{" + ",".join(f"{show_symbol(name)}:{show(field)}" for name, field in value.items()) + "}"
    if kind == "list":
        return "[" + ",".join(map(show, value)) + "]"
    if kind == "sexp":
        return "(" + " ".join(map(show, value)) + ")"
    if kind == "symbol":
        return show_symbol(value)
    if kind == "string":
        return f'"{value}"'
    if kind == "timestamp":
        return f"{value:%Y-%m-%dT%H:%M:%S%z} fraction {value.fractional_seconds}"
    if kind in ("blob", "clob"):
        return f"{kind} {value.hex()}"
    return f"{kind} {value}"
