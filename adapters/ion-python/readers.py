"""Each way in which the library reads."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO, StringIO
from typing import Any, Callable, NamedTuple

from amazon.ion import simpleion
from amazon.ion.exceptions import IonException
from amazon.ion.reader import blocking_reader
from amazon.ion.reader_binary import binary_reader
from amazon.ion.reader_managed import managed_reader
from amazon.ion.reader_text import text_reader
from amazon.ion.simple_types import IonPyDict

from describe import describe_all
from events import walk
from number_access import NUMBERS
from protocol import Json, Unsupported
from sources import ShortReads, after_header, as_str

VERSION_MARKER = b"\xe0\x01\x00\xea"
# Constants, as in a program: 0.10 to 0.12 free this argument too early, and a temporary crashes at once.
TEXT_LIMITS = [2**power for power in range(12, 31)]


class Reader(NamedTuple):
    declared: Json
    read: Callable[[bytes, Json], list[Json]]


def options(size: int, **others: object) -> Json:
    # The C extension asks its caller for the size of the longest token. Releases before 0.10 ignore it.
    limit = next((limit for limit in TEXT_LIMITS if limit >= 2 * size), TEXT_LIMITS[-1])
    return {"single_value": False, "text_buffer_size_limit": limit, **others}


def loads(data: bytes, catalog: Any = None, **others: object) -> Any:
    return simpleion.loads(data, catalog, **options(len(data), **others))


@contextmanager
def documented_limit(message: str, reason: str) -> Iterator[None]:
    try:
        yield
    except IonException as refusal:
        if message in str(refusal):
            raise Unsupported(reason) from None
        raise


def offered_readers(catalog: Any) -> dict[str, Reader]:
    if not simpleion.c_ext:
        return {**simple_readers(catalog), **event_readers(catalog)}
    readers = {**simple_readers(None), "stream": Reader({"chunks": True}, read_stream), **value_models()}
    # With a catalog these would be the readers of ion-python-pure.
    return {name: Reader({**declared, "catalog": False}, read) for name, (declared, read) in readers.items()}


def simple_readers(catalog: Any) -> dict[str, Reader]:
    def from_str(data: bytes, _: Json) -> list[Json]:
        return describe_all(simpleion.loads(as_str(data), catalog, **options(len(data))))

    def from_file(data: bytes, _: Json) -> list[Json]:
        return describe_all(simpleion.load(after_header(data), catalog, **options(len(data))))

    def single(data: bytes, _: Json) -> list[Json]:
        with documented_limit("expected a single value", "single_value takes exactly one value"):
            value = loads(data, catalog, single_value=True)
        # A null comes as IonPyNull. None is the C extension's answer to an empty stream.
        return describe_all([] if value is None else [value])

    return {
        "str": Reader({"encodings": ["text"]}, from_str),
        "file": Reader({}, from_file),
        "single": Reader({}, single),
        "lazy": Reader({}, lambda data, _: describe_all(loads(data, catalog, parse_eagerly=False))),
        "numbers": Reader({}, lambda data, _: describe_all(loads(data, catalog), NUMBERS)),
    }


def read_stream(data: bytes, request: Json) -> list[Json]:
    """Only the C extension loads from a source that cannot seek."""
    stream = ShortReads(BytesIO(data), request.get("chunks"))
    return describe_all(simpleion.load(stream, **options(len(data))))


def value_models() -> dict[str, Reader]:
    """From 0.12, with the C extension. A bare symbol as text is left out: it cannot be told from a string."""
    if not hasattr(simpleion, "IonPyValueModel"):
        return {}
    model = simpleion.IonPyValueModel

    def symbol_as_text(data: bytes, _: Json) -> list[Json]:
        with documented_limit("SYMBOL_AS_TEXT", "SYMBOL_AS_TEXT cannot hold a symbol with unknown text"):
            return describe_all(loads(data, value_model=model.SYMBOL_AS_TEXT))

    def std_dict(data: bytes, _: Json) -> list[Json]:
        values = loads(data, value_model=model.MAY_BE_BARE | model.STRUCT_AS_STD_DICT)
        if repeats_a_name(loads(data)):
            raise Unsupported("STRUCT_AS_STD_DICT keeps only the last field of each name")
        return describe_all(values)

    return {
        "bare": Reader({}, lambda data, _: describe_all(loads(data, value_model=model.MAY_BE_BARE))),
        "symbol-as-text": Reader({}, symbol_as_text),
        "std-dict": Reader({}, std_dict),
    }


def repeats_a_name(values: list[Any]) -> bool:
    while values:
        value = values.pop()
        if isinstance(value, IonPyDict):
            if len(value) > len(set(value)):
                return True
            values.extend(field for _, field in value.items())
        elif isinstance(value, list):
            values.extend(value)
    return False


def event_readers(catalog: Any) -> dict[str, Reader]:
    def read(raw_reader: Any, file: Any, request: Json) -> list[Json]:
        source = ShortReads(file, request.get("chunks"))
        return walk(blocking_reader(managed_reader(raw_reader, catalog), source), request.get("walk", "r"))

    def from_bytes(data: bytes, request: Json) -> list[Json]:
        # The caller chooses the encoding. This is how simpleion does.
        raw_reader = binary_reader() if data.startswith(VERSION_MARKER) else text_reader()
        return read(raw_reader, BytesIO(data), request)

    def from_str(data: bytes, request: Json) -> list[Json]:
        return read(text_reader(is_unicode=True), StringIO(as_str(data)), request)

    return {
        "events": Reader({"chunks": True, "walks": True}, from_bytes),
        "events-str": Reader({"chunks": True, "encodings": ["text"]}, from_str),
    }
