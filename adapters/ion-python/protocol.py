"""What the adapter's files share of docs/protocol.md."""

from __future__ import annotations

from typing import Any

Json = dict[str, Any]

TIMESTAMP_FIELDS = ("year", "month", "day", "hour", "minute", "second")
FIELD_COUNTS = {"YEAR": 1, "MONTH": 2, "DAY": 3, "MINUTE": 5, "SECOND": 6}


class Unsupported(Exception):
    """The request is beyond what an entry point says that it can hold."""
