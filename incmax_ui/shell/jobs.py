"""Work runs once for all visitors, in a thread of its own, which no rerun or change of page cuts off.

Jobs queue in lanes, and each lane runs one at a time. That bounds the memory, and lets small work pass large work.
"""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from typing import Any, Generic, TypeVar

from incmax_core import IncMaxError, Objective
from incmax_core.basics.budget import watched

T = TypeVar("T")

KEPT = 24  # finished jobs
LARGE_ELEMENTS = 200
DEAR_SECONDS = 0.3  # what took longer is the last to be forgotten
UNWANTED_SECONDS = 3  # a job that nobody has asked about for this long pauses …
PAUSE_SECONDS = 600  # … and after this long it is dropped
TURN_SECONDS = 1  # of the processor's time. A solve that takes longer goes on in the lane of the long ones.

SMALL, LARGE, FILES, _LONG = (threading.Lock() for _ in range(4))

_jobs: dict[Hashable, Job[Any]] = {}
_lock = threading.Lock()
# A paused job holds its memory, so only so many may pause.
_pauses = threading.Semaphore(2)


class _Unwanted(Exception):
    pass


class _TooLong(Exception):
    pass


class Job(Generic[T]):
    def __init__(self, key: Hashable, lane: threading.Lock) -> None:
        self.key = key
        self.queued = True
        self._lane = lane
        self.outcome: Future[T] = Future()
        self.progress = 0.0
        self.dear = False
        self.asked_at = time.monotonic()
        self._asked = threading.Event()

    def ask(self) -> None:
        self.asked_at = time.monotonic()
        self._asked.set()

    def run(self, work: Callable[[], T]) -> None:
        try:
            with watched(self._report):
                result = self._in_turn(work)
        except _Unwanted:
            return
        except IncMaxError as error:
            self.dear = True
            # The traceback would keep all that the search held.
            self.outcome.set_exception(error.with_traceback(None))
        except Exception as error:
            forget(self)
            self.outcome.set_exception(error)
        else:
            self.dear = time.thread_time() > DEAR_SECONDS
            self.outcome.set_result(result)

    def _in_turn(self, work: Callable[[], T]) -> T:
        while True:
            self._queue()
            try:
                self._end_if_unwanted()
                return work()
            except _TooLong:
                # Starting afresh costs one turn, but nothing is held while the job waits.
                self.progress = 0.0
            finally:
                self._make_way()
            self._lane = _LONG

    def _queue(self) -> None:
        self._lane.acquire()
        self.queued = False

    def _make_way(self) -> None:
        self.queued = True
        self._lane.release()

    def _report(self, progress: float) -> None:
        self.progress = progress
        if self._lane is not _LONG and time.thread_time() > TURN_SECONDS:
            if not _LONG.acquire(blocking=False):
                raise _TooLong
            self._lane.release()
            self._lane = _LONG
        if self._unwanted():
            self._pause()

    def _pause(self) -> None:
        self._asked.clear()
        if self._unwanted() and _pauses.acquire(blocking=False):
            self._make_way()
            self._asked.wait(PAUSE_SECONDS)
            self._queue()
            _pauses.release()
        self._end_if_unwanted()

    def _end_if_unwanted(self) -> None:
        with _lock:
            if self._unwanted():
                del _jobs[self.key]
                raise _Unwanted

    def _unwanted(self) -> bool:
        return time.monotonic() - self.asked_at > UNWANTED_SECONDS


def ask(key: Hashable, work: Callable[[], T], lane: threading.Lock = SMALL) -> Job[T]:
    """The job with this key, queued if it is new. Whoever waits for it must keep asking."""
    with _lock:
        if key not in _jobs:
            _make_room()
            _jobs[key] = Job(key, lane)
            threading.Thread(target=_jobs[key].run, args=(work,), daemon=True).start()
        _jobs[key].ask()
        return _jobs[key]


def lane_for(f: Objective) -> threading.Lock:
    """Work on a large instance takes a good part of a second, and tens of megabytes."""
    return LARGE if f.n > LARGE_ELEMENTS or f.has_large_table or f.hard_to_evaluate else SMALL


def forget(job: Job[Any]) -> None:
    """Let a job that has ended be done again."""
    with _lock:
        if _jobs.get(job.key) is job:
            del _jobs[job.key]


def _make_room() -> None:
    finished = [job for job in _jobs.values() if job.outcome.done()]
    finished.sort(key=lambda job: (job.dear, job.asked_at))
    for job in finished[:-KEPT]:
        del _jobs[job.key]
