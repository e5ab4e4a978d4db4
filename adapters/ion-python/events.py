"""The event reader, which is the library's only cursor."""

from __future__ import annotations

from itertools import cycle
from typing import Any

from amazon.ion.core import IonEventType, IonType
from amazon.ion.reader import NEXT_EVENT, SKIP_EVENT

from describe import SCALARS, annotated, token
from protocol import Json


def walk(reader: Any, plan: str) -> list[Json]:
    """An event works out its value and annotations only when asked, so what is passed over is not read."""
    letters = cycle(plan)
    values: list[Any] = []
    # For each open container: whether it is a struct, and its children so far.
    parents = [(False, values)]
    while (event := reader.send(NEXT_EVENT)).event_type is not IonEventType.STREAM_END:
        if event.event_type is IonEventType.CONTAINER_END:
            parents.pop()
            continue
        letter, opens = next(letters), event.event_type is IonEventType.CONTAINER_START
        # The reader is inside a container from its start event, and SKIP goes to the end of the current one.
        if opens and letter != "r":
            skip(reader, event.depth)
        if letter == "o" and len(parents) > 1:
            skip(reader, event.depth - 1)
            parents.pop()
            continue
        in_struct, siblings = parents[-1]
        described = describe_event(event, opens) if letter == "r" else {"type": event.ion_type.name.lower()}
        siblings.append([token(event.field_name), described] if in_struct else described)
        if opens and letter == "r":
            parents.append((event.ion_type is IonType.STRUCT, described["value"]))
    if len(parents) > 1:
        raise RuntimeError("the reader gave STREAM_END inside a container")
    return values


def skip(reader: Any, depth: int) -> None:
    end = reader.send(SKIP_EVENT)
    if end.event_type is not IonEventType.CONTAINER_END or end.depth != depth:
        reached = f"{end.event_type.name} at depth {end.depth}"
        raise RuntimeError(f"SKIP gave {reached}, not the end of the container at depth {depth}")


def describe_event(event: Any, opens: bool) -> Json:
    kind = event.ion_type.name.lower()
    if opens:
        return annotated(kind, [], event.annotations)
    value = event.value
    return annotated(kind, None if value is None else SCALARS[kind](value), event.annotations)
