"""Long work runs once for all visitors, in a thread of its own, which no rerun or change of page cuts off."""

import threading
import time
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from typing import Any, Generic, TypeVar

from incmax_core import IncMaxError
from incmax_core.basics.budget import watched

T = TypeVar("T")

KEPT = 24  # finished jobs
DEAR_SECONDS = 0.3  # what took longer is the last to be forgotten
UNWANTED_SECONDS = 3  # a job that nobody has asked about for this long pauses …
PAUSE_SECONDS = 600  # … and after this long it is dropped

_jobs: dict[Hashable, "Job[Any]"] = {}
_lock = threading.Lock()
# A paused job holds its memory, so only so many may pause.
_pauses = threading.Semaphore(8)


class _Unwanted(Exception):
    pass


class Job(Generic[T]):
    def __init__(self, key: Hashable) -> None:
        self.key = key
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
                result = work()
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

    def _report(self, progress: float) -> None:
        self.progress = progress
        if not self._unwanted():
            return
        self._asked.clear()
        if self._unwanted() and _pauses.acquire(blocking=False):
            self._asked.wait(PAUSE_SECONDS)
            _pauses.release()
        with _lock:
            if self._unwanted():
                del _jobs[self.key]
                raise _Unwanted

    def _unwanted(self) -> bool:
        return time.monotonic() - self.asked_at > UNWANTED_SECONDS


def ask(key: Hashable, work: Callable[[], T]) -> Job[T]:
    """The job with this key, started if it is new. Whoever waits for it must keep asking."""
    with _lock:
        if key not in _jobs:
            _make_room()
            _jobs[key] = Job(key)
            threading.Thread(target=_jobs[key].run, args=(work,), daemon=True).start()
        _jobs[key].ask()
        return _jobs[key]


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
