"""Direct calls to the library. Each turns a finding's input into what was seen."""

from __future__ import annotations

from typing import Any, Callable

from amazon.ion import simpleion
from amazon.ion.symbols import SymbolTableCatalog, shared_symbol_table

from show import show_all

CHECKS: dict[str, Callable[[bytes], str]] = {}


def check(function: Callable[[bytes], str]) -> Callable[[bytes], str]:
    CHECKS[function.__name__] = function
    return function


def loads(data: bytes | str, **options: object) -> Any:
    return simpleion.loads(data, single_value=False, **options)


@check
def read(data: bytes) -> str:
    return f"read {show_all(loads(data))}"


@check
def read_with_catalog(data: bytes) -> str:
    catalog = SymbolTableCatalog()
    catalog.register(shared_symbol_table("t", 1, ["x"]))
    return f"read {show_all(loads(data, catalog=catalog))}"


@check
def write_text(data: bytes) -> str:
    return f"wrote <{simpleion.dumps(loads(data), binary=False, sequence_as_stream=True)}>"


@check
def write_binary(data: bytes) -> str:
    return f"wrote <{simpleion.dumps(loads(data), sequence_as_stream=True).hex(' ')}>"


@check
def write_pretty(data: bytes) -> str:
    return f"wrote <{simpleion.dumps(simpleion.loads(data), binary=False, indent=' ')}>"
