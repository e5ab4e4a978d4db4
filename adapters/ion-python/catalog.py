"""The shared symbol tables of the handshake."""

from __future__ import annotations

from typing import Any

from amazon.ion import simpleion
from amazon.ion.symbols import SymbolTableCatalog, shared_symbol_table

from protocol import Json


def shared_table(table: Json) -> Any:
    return shared_symbol_table(table["name"], table["version"], table["symbols"])


class Catalog:
    def __init__(self, tables: list[Json]) -> None:
        self.tables = SymbolTableCatalog()
        for table in tables:
            self.tables.register(shared_table(table))
        self.spellings = {spelling for table in tables for spelling in spellings(table["name"].encode())}

    def needed_for(self, document: bytes) -> Any:
        """Given any catalog, the library reads without its C extension.

        So where it has the extension, only a document that names one of the tables gets the catalog.
        """
        if simpleion.c_ext and not any(spelling in document for spelling in self.spellings):
            return None
        return self.tables


def spellings(name: bytes) -> tuple[bytes, ...]:
    """The name as a short string, as a long one, and as a binary one from the last byte of its length."""
    length = bytes([0x80 | (len(name) & 0x7F)])
    return b'"' + name + b'"', b"'''" + name + b"'''", length + name
