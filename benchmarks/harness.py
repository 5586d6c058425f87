"""A real server on loopback and a real browser, for the benchmarks and the browser tests."""

import asyncio
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple
from urllib.request import ProxyHandler, build_opener

import psutil
from playwright.sync_api import Browser, Error, Playwright

ROOT = Path(__file__).resolve().parent.parent


class Server(NamedTuple):
    url: str
    port: int
    pid: int


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


@contextmanager
def running(command: Sequence[str | Path], port: int, base: str = "") -> Iterator[Server]:
    """Run a command that serves Streamlit on this port, from an empty folder."""
    url = f"http://127.0.0.1:{port}{base}"
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as log:
        process = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log)
        try:
            deadline = time.monotonic() + 60
            while not _answers(f"{url}/_stcore/health"):
                if process.poll() is not None or time.monotonic() > deadline:
                    log.seek(0)
                    raise RuntimeError(f"The server did not start:\n{log.read().decode()}")
                time.sleep(0.1)
            yield Server(url, port, process.pid)
        finally:
            process.kill()
            process.wait()


def _answers(url: str) -> bool:
    try:
        build_opener(ProxyHandler({})).open(url, timeout=2).close()
    except OSError:
        return False
    return True


@contextmanager
def serve(
    script: Path = ROOT / "app.py", port: int | None = None, base: str = "", flags: Sequence[str] = ()
) -> Iterator[Server]:
    port = port or free_port()
    flags = [*flags, "--server.address=127.0.0.1", f"--server.port={port}", f"--server.baseUrlPath={base}"]
    flags += ["--server.headless=true", "--browser.gatherUsageStats=false"]
    with running([sys.executable, "-m", "streamlit", "run", script, *flags], port, base) as server:
        yield server


def launch(playwright: Playwright, *flags: str) -> Browser | None:
    """The browser that INCMAX_BROWSER names, else an installed Chromium, Chrome or Edge, else Playwright's own."""
    named = os.environ.get("INCMAX_BROWSER")
    path = named or shutil.which("chromium") or shutil.which("chromium-browser")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
    for channel in [None] if path else ["chrome", "msedge", None]:
        try:
            return playwright.chromium.launch(executable_path=path, channel=channel, args=[*quiet, *flags])
        except Error:
            continue
    return None


def megabytes(server: Server) -> float:
    return float(psutil.Process(server.pid).memory_info().rss) / 2**20


def cpu_seconds(server: Server) -> float:
    times = psutil.Process(server.pid).cpu_times()
    return float(times.user + times.system)


async def peak_memory(server: Server, everyone: "asyncio.Future[list[None]]") -> float:
    peak = 0.0
    while not everyone.done():
        peak = max(peak, megabytes(server))
        await asyncio.wait([everyone], timeout=0.02)
    everyone.result()
    return peak
