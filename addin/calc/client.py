"""Keeps a worker running, and asks it.

This file is copied into the extension and runs in LibreOffice's Python, which may be as old as
3.8 and has only the standard library.
"""

from __future__ import annotations

import contextlib
import json
import os
import subprocess
import threading
import time
from typing import Any

# LibreOffice sets these for its own Python and libraries.
_FOREIGN = ("PYTHONHOME", "PYTHONPATH", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH")
_REPLIES = (b'{"value": ', b'{"error": ')
_WATCH_SECONDS = 0.1
# A sheet may hold a thousand calls that hang. After so many in a row, the next ones fail at once.
_PATIENCE = 2
_REST_SECONDS = 5.0


class NoAnswer(Exception):
    """The worker cannot be started, keeps dying, or takes too long."""


class Client:
    """Starts `command` when it is needed, and kills it when a call takes `timeout` seconds."""

    def __init__(self, command: list[str], timeout: float) -> None:
        self._command, self._timeout = command, timeout
        self._worker: subprocess.Popen[bytes] | None = None
        self._deadline = float("inf")
        self._hangs, self._rest_until = 0, 0.0
        self._lock = threading.Lock()

    def ask(self, name: str, arguments: list[Any]) -> dict[str, Any]:
        """Return the worker's reply to a call."""
        request = json.dumps([name, arguments]).encode() + b"\n"
        with self._lock:
            if time.monotonic() < self._rest_until:
                raise self._too_slow()
            self._deadline = time.monotonic() + self._timeout
            try:
                # A worker that has died since the last call is noticed only now.
                reply = self._exchange(request) or self._exchange(request)
            finally:
                self._deadline = float("inf")
            if not reply:
                raise NoAnswer(f'{self._command[0]} does not answer. Run "zahlentafel doctor".')
            self._hangs = 0
            return reply

    def close(self) -> None:
        """End the worker."""
        worker, self._worker = self._worker, None
        if worker:
            worker.kill()
            with contextlib.suppress(OSError), worker:  # Closes the pipes, and waits.
                pass

    def _exchange(self, request: bytes) -> dict[str, Any]:
        """Return the reply, or nothing if the worker is dead."""
        try:
            worker = self._worker or self._start()
            assert worker.stdin
            assert worker.stdout
            worker.stdin.write(request)
            worker.stdin.flush()
            return dict(json.loads(next(line for line in worker.stdout if line[:10] in _REPLIES)))
        except (OSError, StopIteration, ValueError):
            self.close()
        if time.monotonic() < self._deadline:
            return {}
        self._hangs += 1
        if self._hangs >= _PATIENCE:
            self._rest_until = time.monotonic() + _REST_SECONDS
        raise self._too_slow()

    def _too_slow(self) -> NoAnswer:
        return NoAnswer(
            f"The calculation was stopped after {self._timeout:g} s. "
            'To allow it longer, run "zahlentafel install calc" with --timeout.'
        )

    def _start(self) -> subprocess.Popen[bytes]:
        self._worker = subprocess.Popen(
            self._command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={name: value for name, value in os.environ.items() if name not in _FOREIGN},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        # Windows cannot wait for a pipe with a time limit, so a thread watches the clock.
        threading.Thread(target=self._watch, args=(self._worker,), daemon=True).start()
        return self._worker

    def _watch(self, worker: subprocess.Popen[bytes]) -> None:
        while worker.poll() is None:
            time.sleep(_WATCH_SECONDS)
            if worker is self._worker and time.monotonic() > self._deadline:
                worker.kill()
