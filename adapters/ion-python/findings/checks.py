"""Direct calls to the library. Each turns a finding's input into what was seen."""

from __future__ import annotations

import json
from copy import deepcopy
from io import BytesIO
from typing import Any, Callable

from amazon.ion import simpleion
from amazon.ion.core import IonType, Timestamp
from amazon.ion.equivalence import ion_equals
from amazon.ion.reader import NEXT_EVENT, SKIP_EVENT, blocking_reader
from amazon.ion.reader_text import text_reader
from amazon.ion.simple_types import IonPyInt
from amazon.ion.symbols import SymbolTableCatalog, shared_symbol_table

from show import show_all

MARKER = b"\xe0\x01\x00\xea"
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
def write_binary(data: bytes) -> str:
    return f"wrote <{simpleion.dumps(loads(data), sequence_as_stream=True).hex(' ')}>"


@check
def write_pretty(data: bytes) -> str:
    return f"wrote <{simpleion.dumps(simpleion.loads(data), binary=False, indent=' ')}>"


@check
def write_json(data: bytes) -> str:
    from amazon.ion.json_encoder import IonToJSONEncoder

    return f"wrote <{json.dumps(simpleion.loads(data), cls=IonToJSONEncoder)}>"


@check
def write_timestamp_without_precision(_: bytes) -> str:
    return f"wrote <{simpleion.dumps(Timestamp(2011, 5, 6, 7, 8, 9, 123456), binary=False, indent=' ')}>"


@check
def write_51_annotations(_: bytes) -> str:
    return f"wrote <{simpleion.dumps(IonPyInt.from_value(IonType.INT, 1, ['a'] * 51), binary=False)}>"


@check
def compare(data: bytes) -> str:
    left, right = loads(data)
    return f"ion_equals gave {ion_equals(left, right)}"


@check
def annotate_a_copy(data: bytes) -> str:
    original = simpleion.loads(data)
    deepcopy(original).ion_annotations = ("a",)
    return f"the original is {show_all([original])}"


@check
def skip_after_a_child(data: bytes) -> str:
    reader = blocking_reader(text_reader(), BytesIO(data))
    while reader.send(NEXT_EVENT).event_type.name != "CONTAINER_END":
        pass
    return f"SKIP stopped at depth {reader.send(SKIP_EVENT).depth}"


@check
def read_4301_digits(_: bytes) -> str:
    return f"read {loads(b'1' * 4301, text_buffer_size_limit=10_000)[0].bit_length()} bits"


@check
def read_1000_levels(_: bytes) -> str:
    return f"read {len(loads(b'[' * 1000 + b']' * 1000))} value"


@check
def read_long_padding(_: bytes) -> str:
    return read(MARKER + b"\x0e\x40\x80" + bytes(8192) + b"\x20")


@check
def compare_40_levels(_: bytes) -> str:
    return compare((b"{a:" * 40 + b"1" + b"}" * 40) * 2)
