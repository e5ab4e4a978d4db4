"""Python's own limits.

The library runs as in an ordinary program: with the default depth of recursion, the default cap on the digits
of an int, and the default decimal context.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

ADAPTER_RECURSION_LIMIT = 20_000
BASE_MEMORY = 512 * 1024 * 1024
# Each value of a dense document takes a byte or two, and becomes an object with a dictionary of its own.
MEMORY_PER_REQUEST_BYTE = 512


@contextmanager
def deep_stack() -> Iterator[None]:
    """For the adapter's own recursion only."""
    ordinary = sys.getrecursionlimit()
    sys.setrecursionlimit(ADAPTER_RECURSION_LIMIT)
    try:
        yield
    finally:
        sys.setrecursionlimit(ordinary)


@contextmanager
def capped_memory(request_size: int) -> Iterator[None]:
    """So that a small document that claims billions of symbols costs one case, not the machine."""
    previous = None
    # Windows has no such limit, macOS refuses to set it, and a lower hard limit already does the job.
    with suppress(ImportError, OSError, ValueError):
        import resource

        limits = resource.getrlimit(resource.RLIMIT_DATA)
        cap = BASE_MEMORY + MEMORY_PER_REQUEST_BYTE * request_size
        resource.setrlimit(resource.RLIMIT_DATA, (cap, limits[1]))
        previous = limits
    try:
        yield
    finally:
        if previous:
            resource.setrlimit(resource.RLIMIT_DATA, previous)
