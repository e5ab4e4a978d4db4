"""Speaks docs/protocol.md for amazon.ion. The argument is ion-python or ion-python-pure."""

from __future__ import annotations

import json
import sys
from base64 import b64decode
from functools import partial
from importlib import metadata
from io import BytesIO
from typing import Any

import amazon.ion
from amazon.ion import simpleion
from amazon.ion.equivalence import ion_equals
from amazon.ion.exceptions import IonException

from catalog import Catalog
from describe import describe_all, encoded
from interpreter import capped_memory, deep_stack
from protocol import Json, Unsupported
from readers import loads, offered_readers
from trees import TREE, edit
from writers import offered_writers


class Adapter:
    def __init__(self, name: str, tables: list[Json]) -> None:
        self.name = name
        self.catalog = Catalog(tables)
        self.readers = offered_readers(self.catalog.tables)
        self.writers = offered_writers()

    def hello(self) -> Json:
        capabilities = {
            "catalog": True,
            "unknownSymbols": "anonymous" if simpleion.c_ext else "source",
            "writes": ["text", "binary"],
            "writeVersions": ["1.0"],
            "equality": True,
            "readers": [{"name": name, **reader.declared} for name, reader in self.readers.items()],
            "writers": [{"name": name, **writer.declared} for name, writer in self.writers.items()],
            "trees": [TREE],
        }
        return {"protocol": 1, "name": self.name, "version": library_version(), "capabilities": capabilities}

    def load(self, document: str) -> Any:
        data = b64decode(document)
        return loads(data, self.catalog.needed_for(data))

    def answer(self, request: Json) -> Json:
        operation = request["op"]
        if operation == "read" and "reader" in request:
            return {"values": self.readers[request["reader"]].read(b64decode(request["document"]), request)}
        if operation == "read":
            return {"values": describe_all(self.load(request["document"]))}
        if operation == "rewrite":
            values, output = self.load(request["document"]), BytesIO()
            simpleion.dump(values, output, binary=request["encoding"] == "binary", sequence_as_stream=True)
            return {"document": encoded(output.getvalue())}
        if operation == "write":
            return {"document": encoded(self.writers[request["writer"]].write(request))}
        if operation == "edit":
            return edit(request, self.load)
        left, right = self.load(request["left"]), self.load(request["right"])
        equals = partial(ion_equals, timestamps_instants_only="tree" in request)
        return {"equal": len(left) == len(right) and all(map(equals, left, right))}

    def reply(self, request: Json) -> Json:
        try:
            return self.answer(request)
        except Unsupported as limit:
            return {"unsupported": str(limit)}
        except Exception as raised:
            # After a MemoryError, the frames in the traceback hold all the memory.
            failure = raised.with_traceback(None)
        # The library documents no other exception for bad data.
        outcome = "rejected" if isinstance(failure, IonException) else "error"
        return {outcome: f"{type(failure).__name__}: {failure}"}


def library_version() -> str:
    try:
        return metadata.version("amazon.ion")
    except metadata.PackageNotFoundError:  # a working copy, used without pip
        return str(getattr(amazon, "__version__", None) or amazon.ion.__version__)


def send(reply: Json) -> None:
    with deep_stack():
        print(json.dumps(reply, separators=(",", ":"), check_circular=False), flush=True)


def main() -> None:
    name = sys.argv[1]
    if name == "ion-python-pure":
        simpleion.c_ext = False
    elif not simpleion.c_ext:
        sys.exit("amazon.ion could not load its C extension; ion-python-pure runs without it")
    for line in sys.stdin.buffer:
        with deep_stack():
            request = json.loads(line)
        if request["op"] == "hello":
            adapter = Adapter(name, request["catalog"])
            send(adapter.hello())
            continue
        with capped_memory(len(line)):
            reply = adapter.reply(request)
        send({"id": request["id"], **reply})


if __name__ == "__main__":
    main()
