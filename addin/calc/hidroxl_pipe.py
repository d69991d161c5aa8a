"""One long-lived worker in the user's Python, reached over pipes.

This runs in LibreOffice's own Python, so it uses the standard library alone.
"""

from __future__ import annotations

import contextlib
import json
import os
import queue
import subprocess
import threading
from typing import IO, Any


class WorkerError(Exception):
    """The worker could not start, died or ran out of time. The next call starts another."""


class _DiedError(WorkerError):
    """It ended before its reply was whole."""


class Worker:
    def __init__(self, command: list[str], time_limit: float) -> None:
        self._command = command
        self._time_limit = time_limit
        self._lock = threading.Lock()
        self._process: subprocess.Popen[bytes] | None = None
        self._requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._replies: queue.SimpleQueue[bytes] = queue.SimpleQueue()

    def call(self, name: str, arguments: list[Any]) -> dict[str, Any]:
        request = json.dumps([name, arguments, "packed"], default=str).encode() + b"\n"
        with self._lock:
            # Calc would keep the error until an input changed, and a call is safe to repeat.
            with contextlib.suppress(_DiedError):
                return self._exchange(request)
            return self._exchange(request)

    def _exchange(self, request: bytes) -> dict[str, Any]:
        try:
            if self._process is None or self._process.poll() is not None:
                self._start()
            self._requests.put(request)
            reply: dict[str, Any] = json.loads(self._replies.get(timeout=self._time_limit))
        except queue.Empty:
            self.stop()
            raise WorkerError(f"> {self._time_limit:g} s") from None
        except OSError as error:
            self.stop()
            raise WorkerError(f"{self._command[0]}: {error.strerror}") from None
        except ValueError:
            self.stop()
            raise _DiedError(f"{self._command[0]}: exit") from None
        return reply

    def stop(self) -> None:
        if self._process is not None:
            self._requests.put(b"")
            self._process.kill()
            self._process.wait()
            self._process = None

    def _start(self) -> None:
        self.stop()
        self._process = subprocess.Popen(
            self._command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            # LibreOffice points these at its own Python, and a launcher would pass them on.
            env={k: v for k, v in os.environ.items() if not k.upper().startswith("PYTHON")},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        # New queues, so that a late reply from a dead worker is never taken for the next one's.
        self._requests, self._replies = queue.SimpleQueue(), queue.SimpleQueue()
        pipes = (self._process.stdin, self._process.stdout, self._requests, self._replies)
        threading.Thread(target=_relay, args=pipes, daemon=True).start()


def _relay(
    stdin: IO[bytes],
    stdout: IO[bytes],
    requests: queue.SimpleQueue[bytes],
    replies: queue.SimpleQueue[bytes],
) -> None:
    """In a thread, since writing to a hung worker blocks just as reading from it does."""
    with contextlib.suppress(OSError), stdout, stdin:
        while request := requests.get():
            stdin.write(request)
            stdin.flush()
            replies.put(stdout.readline())
    replies.put(b"")
