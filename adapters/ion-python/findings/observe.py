"""Runs the check of each finding of one implementation, each in a process that may crash or hang."""

from __future__ import annotations

import json
import resource
import signal
import sys
from contextlib import suppress
from multiprocessing import get_context
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from amazon.ion import simpleion

from checks import CHECKS

# Processor time, so that a busy machine does not look like a hang.
CPU_SECONDS = 1
WALL_SECONDS = 60
MAX_MEMORY = 1024 * 1024 * 1024


def run_check(finding: dict[str, Any], results: Connection) -> None:
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with suppress(OSError, ValueError):  # macOS refuses it
        resource.setrlimit(resource.RLIMIT_DATA, (MAX_MEMORY, MAX_MEMORY))
    signal.setitimer(signal.ITIMER_VIRTUAL, CPU_SECONDS)
    signal.alarm(WALL_SECONDS)
    data = bytes.fromhex(finding["hex"]) if "hex" in finding else finding.get("input", "").encode()
    try:
        observed = CHECKS[finding["check"]](data)
    except Exception as raised:
        observed = f"raised {type(raised).__name__}: {raised}"
    results.send(observed[:300])


def observe(finding: dict[str, Any]) -> str:
    forking = get_context("fork")
    receiver, sender = forking.Pipe(duplex=False)
    child = forking.Process(target=run_check, args=(finding, sender))
    child.start()
    child.join()
    if not child.exitcode:
        return str(receiver.recv())
    if child.exitcode == -signal.SIGVTALRM:
        return f"still running after {CPU_SECONDS} s of processor time"
    return f"killed by {signal.Signals(-child.exitcode).name}" if child.exitcode < 0 else "the check failed"


def main() -> None:
    implementation = sys.argv[1]
    if implementation == "ion-python-pure":
        simpleion.c_ext = False
    for finding in json.loads(Path(__file__).with_name("findings.json").read_bytes()):
        if implementation in finding["implementations"]:
            print(json.dumps({"id": finding["id"], "observed": observe(finding)}), flush=True)


if __name__ == "__main__":
    main()
