"""Speaks docs/protocol.md for amazon.ion. The argument is ion-python or ion-python-pure."""

from __future__ import annotations

import json
import sys
from base64 import b64decode, b64encode
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import metadata
from io import BytesIO
from typing import Any

import amazon.ion
from amazon.ion import simpleion
from amazon.ion.equivalence import ion_equals
from amazon.ion.exceptions import IonException
from amazon.ion.symbols import SymbolTableCatalog, shared_symbol_table

from values import Json, describe

MAX_MEMORY = 512 * 1024 * 1024


class Rejected(Exception):
    """The library refused the data."""


@contextmanager
def library_call() -> Iterator[None]:
    """Only what is raised in here can be a refusal, so a slip in the adapter never is."""
    try:
        yield
    except (IonException, ValueError) as refusal:
        # The library raises both on purpose. Running out of stack or memory says nothing about the data.
        if isinstance(refusal.__cause__, RecursionError) or "IERR_NO_MEMORY" in str(refusal):
            raise
        raise Rejected(f"{type(refusal).__name__}: {refusal}") from refusal


class Adapter:
    def __init__(self, name: str) -> None:
        self.name = name
        self.pure = name == "ion-python-pure"
        if self.pure:
            simpleion.c_ext = False
        elif not simpleion.c_ext:
            sys.exit("amazon.ion could not load its C extension; ion-python-pure runs without it")
        # Given any catalog, even an empty one, the library reads without its C extension.
        self.catalog = SymbolTableCatalog() if self.pure else None

    def hello(self, tables: list[Json]) -> Json:
        if self.catalog is not None:
            for table in tables:
                self.catalog.register(shared_symbol_table(table["name"], table["version"], table["symbols"]))
        capabilities = {
            "catalog": self.pure,
            "unknownSymbols": "source" if self.pure else "anonymous",
            "writes": ["text", "binary"],
            "equality": True,
        }
        return {"protocol": 1, "name": self.name, "version": library_version(), "capabilities": capabilities}

    def load(self, document: str) -> Any:
        data = b64decode(document)
        # The C extension asks its caller for the size of the longest token.
        limit = max(4096, 2 * len(data))
        with library_call():
            return simpleion.loads(data, self.catalog, single_value=False, text_buffer_size_limit=limit)

    def answer(self, request: Json) -> Json:
        if request["op"] == "read":
            return {"values": [describe(value) for value in self.load(request["document"])]}
        if request["op"] == "rewrite":
            values, output = self.load(request["document"]), BytesIO()
            binary = request["encoding"] == "binary"
            with library_call():
                simpleion.dump(values, output, binary=binary, sequence_as_stream=True)
            return {"document": b64encode(output.getvalue()).decode()}
        left, right = self.load(request["left"]), self.load(request["right"])
        return {"equal": len(left) == len(right) and all(map(ion_equals, left, right))}

    def reply(self, request: Json) -> str:
        if request["op"] == "hello":
            return json.dumps(self.hello(request["catalog"]))
        try:
            return json.dumps({"id": request["id"], **self.answer(request)})
        except Rejected as refusal:
            return json.dumps({"id": request["id"], "rejected": str(refusal)})
        except Exception as slip:
            # After a MemoryError, the frames in the traceback hold all the memory.
            failure = slip.with_traceback(None)
        return json.dumps({"id": request["id"], "error": f"{type(failure).__name__}: {failure}"})


def library_version() -> str:
    try:
        return metadata.version("amazon.ion")
    except metadata.PackageNotFoundError:  # a working copy, used without pip
        return str(getattr(amazon, "__version__", None) or amazon.ion.__version__)


def cap_memory() -> None:
    """So that a document claiming billions of symbols costs one case, not the machine."""
    # Windows has no such limit, and macOS refuses to set it.
    with suppress(ImportError, OSError, ValueError):
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (MAX_MEMORY, MAX_MEMORY))


def main() -> None:
    # These limits are the interpreter's, and any application may lift them. The decimal context
    # stays as it is: a library that lets it round values is at fault.
    sys.setrecursionlimit(10_000)
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    cap_memory()
    adapter = Adapter(sys.argv[1])
    for line in sys.stdin.buffer:
        print(adapter.reply(json.loads(line)), flush=True)


if __name__ == "__main__":
    main()
