"""A document as each kind of input that the library takes."""

from __future__ import annotations

from io import BytesIO
from itertools import cycle
from typing import IO, AnyStr, Generic

from protocol import Unsupported

# Not Ion, so that a reader that goes back to the start of the file fails.
FILE_HEADER = b"\x00header}"


def as_str(data: bytes) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError:
        raise Unsupported("a str cannot hold bytes that are not UTF-8") from None


def after_header(data: bytes) -> BytesIO:
    file = BytesIO(FILE_HEADER + data)
    file.seek(len(FILE_HEADER))
    return file


class ShortReads(Generic[AnyStr]):
    """Like a socket or a pipe, it cannot seek and may give less than was asked for."""

    def __init__(self, file: IO[AnyStr], chunks: list[int] | None) -> None:
        self.file: IO[AnyStr] = file
        self.chunks = cycle(chunks or [])

    def read(self, size: int) -> AnyStr:
        return self.file.read(min(size, next(self.chunks, size)))
