"""Edits to the values that simpleion loads, which are Python's own lists and mappings."""

from __future__ import annotations

from copy import deepcopy
from functools import reduce
from operator import getitem
from typing import Any, Callable

from amazon.ion import simpleion
from amazon.ion.equivalence import ion_equals

import build
from describe import describe_all, encoded, token
from protocol import Json

# A container has no hash, and no copy with or without named fields.
TREE: Json = {
    "name": "ion-py",
    "edits": [
        "copy",
        "add-field",
        "replace-field",
        "remove-field",
        "add-element",
        "replace-element",
        "remove-element",
        "move",
        "set-annotations",
        "remove-annotation",
        "clear-annotations",
    ],
    # This is ion_equals with timestamps_instants_only. The library defines no == of its own.
    "looseEquality": True,
}


def edit(request: Json, load: Callable[[str], Any]) -> Json:
    [root], [expected] = load(request["document"]), load(request["expected"])
    originals = []
    for change in request["edits"]:
        if change["edit"] == "copy":
            originals.append(root)
            root = deepcopy(root)
        elif change["edit"] == "move":
            move(root, change)
        else:
            [value] = load(change["value"]) if "value" in change else [None]
            apply(find(root, change["path"]), change, value)
    return {
        "value": describe_all([root])[0],
        "originals": describe_all(originals),
        "text": encoded(simpleion.dumps(root, binary=False).encode()),
        "binary": encoded(simpleion.dumps(root)),
        "equal": ion_equals(root, expected),
    }


def key(step: int | str | Json) -> Any:
    return step if isinstance(step, int) else build.field_name(step)


def find(root: Any, path: list[Any]) -> Any:
    return reduce(getitem, map(key, path), root)


def move(root: Any, change: Json) -> None:
    *parent, last = change["path"]
    source, target = find(root, parent), find(root, change["to"])
    value = source.pop(key(last))
    if "name" in change:
        target.add_item(key(change["name"]), value)
    else:
        target.append(value)


def apply(target: Any, change: Json, value: Any) -> None:
    name = change["edit"]
    if name == "add-field":
        target.add_item(key(change["name"]), value)
    elif name == "replace-field":
        target[key(change["name"])] = value
    elif name == "remove-field":
        target.pop(key(change["name"]), None)
    elif name == "add-element":
        target.insert(change["index"], value)
    elif name == "replace-element":
        target[change["index"]] = value
    elif name == "remove-element":
        del target[change["index"]]
    elif name == "set-annotations":
        target.ion_annotations = build.ion_annotations(change["annotations"])
    elif name == "remove-annotation":
        kept = [note for note in target.ion_annotations if token(note) != change["annotation"]]
        target.ion_annotations = tuple(kept)
    elif name == "clear-annotations":
        target.ion_annotations = ()
    else:
        raise ValueError(f"unknown edit {name}")
