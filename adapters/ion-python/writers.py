"""Each way in which the library writes."""

from __future__ import annotations

import json
from importlib.util import find_spec
from inspect import signature
from io import BytesIO
from typing import Any, Callable, NamedTuple

from amazon.ion import simpleion
from amazon.ion.core import ION_STREAM_END_EVENT, IonEvent, IonEventType
from amazon.ion.writer import blocking_writer
from amazon.ion.writer_binary import binary_writer
from amazon.ion.writer_text import text_writer

import build
from catalog import shared_table
from interpreter import deep_stack
from protocol import Json


class Writer(NamedTuple):
    declared: Json
    write: Callable[[Json], bytes]


def offered_writers() -> dict[str, Writer]:
    pure = not simpleion.c_ext
    writers = {
        "dumps-text": dumps("text", build.ion_py, omit_version_marker=True),
        "dumps-binary": dumps("binary", build.ion_py, imports=pure),
        "native-text": dumps("text", build.native, tuple_as_sexp=True),
        "native-binary": dumps("binary", build.native, tuple_as_sexp=True),
        # This one option takes a program that has the C extension to the other text writer.
        "pretty": dumps("text", build.ion_py, indent=" "),
    }
    # The rest never use the C extension.
    if pure:
        writers["events-text"] = Writer({"encoding": "text", "flushes": True}, write_text_events)
        writers["events-binary"] = Writer(
            {"encoding": "binary", "imports": True, "flushes": True, "reuses": True}, write_binary_events
        )
        if "trailing_commas" in signature(simpleion.dumps).parameters:
            writers["trailing-commas"] = dumps("text", build.ion_py, indent="\t", trailing_commas=True)
        if find_spec("amazon.ion.json_encoder") and find_spec("jsonconversion"):
            writers["json"] = Writer({"encoding": "json"}, write_json)
    return writers


def imported_tables(request: Json) -> list[Any] | None:
    return [shared_table(table) for table in request.get("imports", [])] or None


def dumps(encoding: str, builder: Callable[[Json], Any], imports: bool = False, **options: object) -> Writer:
    binary = encoding == "binary"

    def write(request: Json) -> bytes:
        with deep_stack():
            values = [builder(value) for value in request["values"]]
        stream = len(values) != 1
        written = simpleion.dumps(
            values if stream else values[0],
            imports=imported_tables(request),
            binary=binary,
            sequence_as_stream=stream,
            **options,
        )
        return bytes(written if binary else written.encode())

    return Writer({"encoding": encoding, "imports": imports}, write)


def write_json(request: Json) -> bytes:
    # Not at the top: it loads numpy, which would slow every start of the adapter.
    from amazon.ion.json_encoder import IonToJSONEncoder

    with deep_stack():
        [value] = map(build.ion_py, request["values"])
    return json.dumps(value, cls=IonToJSONEncoder).encode()


def write_text_events(request: Json) -> bytes:
    return write_events(text_writer(), request)


def write_binary_events(request: Json) -> bytes:
    return write_events(binary_writer(imported_tables(request)), request)


def write_events(raw_writer: Any, request: Json) -> bytes:
    output = BytesIO()
    writer = blocking_writer(raw_writer, output)
    if "earlier" in request:
        send_document(writer, request["earlier"], set())
    start = output.tell()
    send_document(writer, request["values"], set(request.get("flushAfter", [])))
    return output.getvalue()[start:]


def send_document(writer: Any, values: list[Json], flush_after: set[int]) -> None:
    events: list[Any] = []
    with deep_stack():
        for index, value in enumerate(values):
            add_events(events, value)
            if index in flush_after:
                events.append(ION_STREAM_END_EVENT)
    for event in [*events, ION_STREAM_END_EVENT]:
        writer.send(event)


def add_events(events: list[Any], value: Json, name: Any = None) -> None:
    kind, content = value["type"], value["value"]
    context = {"field_name": name, "annotations": build.ion_annotations(value.get("annotations", []))}
    if content is None or kind in build.SCALARS:
        scalar = None if content is None else build.SCALARS[kind](content)
        events.append(IonEvent(IonEventType.SCALAR, build.ion_type(value), scalar, **context))
        return
    events.append(IonEvent(IonEventType.CONTAINER_START, build.ion_type(value), **context))
    for child in content:
        if kind == "struct":
            add_events(events, child[1], build.symbol(child[0]))
        else:
            add_events(events, child)
    events.append(IonEvent(IonEventType.CONTAINER_END))
