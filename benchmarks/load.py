"""A class of 100 on one server, and its memory over 1,000 instances. Bounded, and on loopback only.

A visitor fetches the files that a real browser fetched, then speaks Streamlit's protocol and draws nothing.
"""

import asyncio
import json
import random
import time
from statistics import median, quantiles
from urllib.parse import urlencode, urlsplit

import psutil
from playwright.sync_api import sync_playwright
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect

from incmax_core import Objective, example, files, from_dict
from incmax_core.basics.numerals import exact
from incmax_core.files import LAYOUTS
from incmax_ui.practice.random_instances import random_instance

from .harness import Server, launch, serve

VISITORS, ARRIVAL_SECONDS, INSTANCES = 100, 10, 1000
THINKING_SECONDS = (1, 5)
PATIENCE_SECONDS = 120


class Visitor:
    def __init__(self, socket: ClientConnection) -> None:
        self.socket = socket
        self.cache: dict[str, ForwardMsg] = {}

    async def ask(self, f: Objective, **params: str) -> float:
        """Seconds until the proof page has run. It must show f, and no error."""
        request = BackMsg()
        request.rerun_script.page_name = "proof"
        request.rerun_script.query_string = urlencode(params)
        request.rerun_script.cached_message_hashes.extend(self.cache)
        start = time.perf_counter()
        await self.socket.send(request.SerializeToString())
        deck = b""
        while (message := await self._receive()).WhichOneof("type") != "script_finished":
            element = message.delta.new_element
            if element.HasField("exception") or (element.HasField("alert") and "Take away" not in element.alert.body):
                raise RuntimeError(f"The page showed an error: {element}")
            deck = element.bidi_component.bytes or deck
        waited = time.perf_counter() - start
        steps = [scene["vars"] | step for scene in json.loads(deck)["scenes"] for step in scene["steps"]]
        if [step["opt"] for step in steps] != [exact(f.opt(C)) for C in range(1, f.n + 1)]:
            raise RuntimeError("A visitor was shown another instance than their own.")
        return waited

    async def _receive(self) -> ForwardMsg:
        message = ForwardMsg.FromString(await asyncio.wait_for(self.socket.recv(decode=False), PATIENCE_SECONDS))
        if message.metadata.cacheable:
            self.cache[message.hash] = message
        return self.cache.get(message.ref_hash, message)


def _connect(server: Server) -> connect:
    return connect(f"ws://127.0.0.1:{server.port}/_stcore/stream", max_size=None, open_timeout=60, proxy=None)


def _files_of_a_visit(server: Server) -> list[str]:
    with sync_playwright() as playwright:
        browser = launch(playwright)
        if browser is None:
            raise SystemExit("This benchmark needs Chromium, Chrome or Edge.")
        page, urls = browser.new_page(), []
        page.on("response", lambda response: urls.append(response.url) if response.ok else None)
        page.goto(f"{server.url}/proof")
        page.wait_for_selector("[data-c]")
    return [urlsplit(url).path for url in urls if url.startswith(server.url)]


async def _fetch(server: Server, paths: list[str]) -> None:
    """Six at a time, as a browser does."""
    waiting = iter(paths)

    async def lane() -> None:
        for path in waiting:
            reader, writer = await asyncio.open_connection("127.0.0.1", server.port, limit=2**20)
            writer.write(f"GET {path} HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n\r\n".encode())
            if b" 200 " not in (status := await reader.readline()):
                raise RuntimeError(f"{path}: {status.decode()}")
            while await reader.read(2**20):
                pass
            writer.close()

    await asyncio.wait_for(asyncio.gather(*(lane() for _ in range(6))), PATIENCE_SECONDS)


def _choices(number: int) -> list[tuple[Objective, dict[str, str]]]:
    """The default, another gallery instance, a β, a radius for the cities, a β, and an instance of one's own."""
    rng = random.Random(number)
    name = rng.choice(["staircase", "squares", "knapsack", "matching", "greedy_trap"])
    radius = rng.randrange(20, 150)
    cities = example("cities", radius=radius)
    own = from_dict({"format": 1, "family": "cardinality", "values": [number + size for size in range(1, 31)]})
    choices = [
        (example("three_cases"), {}),
        (example(name), {"instance": name}),
        (example(name), {"instance": name, "beta": f"{rng.randrange(30, 100)}/100"}),
        (cities, {"instance": "cities", "radius": str(radius)}),
        (cities, {"instance": "cities", "radius": str(radius), "beta": f"{rng.randrange(30, 100)}/100"}),
        (own, {"instance": "custom", "data": files.pack(own)}),
    ]
    for f, _ in choices:
        f.solve()
    return choices


async def _class(server: Server, paths: list[str]) -> None:
    plans = [_choices(number) for number in range(VISITORS)]
    opening: list[float] = []
    changing: list[float] = []

    async def visit(number: int) -> None:
        rng = random.Random(number)
        await asyncio.sleep(ARRIVAL_SECONDS * number / VISITORS)
        start = time.perf_counter()
        await _fetch(server, paths)
        async with _connect(server) as socket:
            visitor, ((f, params), *changes) = Visitor(socket), plans[number]
            await visitor.ask(f, **params)
            opening.append(time.perf_counter() - start)
            for f, params in changes:
                await asyncio.sleep(rng.uniform(*THINKING_SECONDS))
                changing.append(await visitor.ask(f, **params))

    everyone = asyncio.gather(*map(visit, range(VISITORS)))
    peak = 0.0
    while not everyone.done():
        peak = max(peak, _megabytes(server))
        await asyncio.wait([everyone], timeout=0.1)
    everyone.result()
    caches = f"each fetching {len(paths)} files" if paths else "with Streamlit's files cached"
    print(f"{VISITORS} visitors, {caches}: no error, each saw their own instance; the server peaked at {peak:.0f} MB")
    for what, waits in (("opening the page", opening), ("a change", changing)):
        print(f"  {what}: median {median(waits):.2f} s, 95th percentile {quantiles(waits, n=20)[-1]:.2f} s", flush=True)


async def _many_instances(server: Server) -> None:
    readings = []
    async with _connect(server) as socket:
        visitor = Visitor(socket)
        for seed in range(1, INSTANCES + 1):
            layout = list(LAYOUTS)[seed % len(LAYOUTS)]
            f = random_instance(layout, 14 if layout in ("table", "flow") else 50, seed)
            await visitor.ask(f, instance="custom", data=files.pack(f))
            visitor.cache.clear()
            if seed % (INSTANCES // 5) == 0:
                readings.append(f"{_megabytes(server):.0f} MB after {seed}")
    print(f"memory over different instances: {', '.join(readings)}")


def _megabytes(server: Server) -> float:
    return float(psutil.Process(server.pid).memory_info().rss) / 2**20


def main() -> None:
    with serve() as server:
        paths = _files_of_a_visit(server)
    for fetched in ([], paths):
        with serve() as server:
            asyncio.run(_class(server, fetched))
    with serve() as server:
        asyncio.run(_many_instances(server))


if __name__ == "__main__":
    main()
