"""A class of 100 on one server, against the plain page; 30 who drag at once; 20 at the limits; and many instances.

A visitor fetches the files that a real browser fetched, then speaks Streamlit's protocol and draws nothing.
All of it stays on loopback.
"""

import asyncio
import random
import time
from collections.abc import AsyncIterator, Callable, Sequence
from statistics import median, quantiles
from urllib.parse import urlencode, urlsplit

from playwright.sync_api import sync_playwright
from streamlit.proto.ClientState_pb2 import ClientState

from incmax_core import Objective
from incmax_core.basics.numerals import exact
from incmax_instances import example, files, from_dict
from incmax_instances.files import LAYOUTS
from incmax_ui.practice.random_instances import random_instance

from . import crowd
from .harness import ROOT, Server, cpu_seconds, launch, megabytes, peak_memory, serve
from .visitor import PATIENCE_SECONDS, Hand, Visitor, deck_among

VISITORS = 100
ARRIVAL_SECONDS = 10
THINKING_SECONDS = (1, 5)
INSTANCES = 300
DRAGGERS, BROWSERS, DRAGS, DRAG_SECONDS = 30, 30, 5, 2


# Opens a page, and then makes one change after another. It pauses after each.
Tour = Callable[[Visitor], AsyncIterator[None]]


async def _ask_for_proof(visitor: Visitor, f: Objective, params: dict[str, str]) -> None:
    elements = await visitor.rerun(ClientState(page_name="proof", query_string=urlencode(params)))
    deck = deck_among(elements)
    if not all(f'"{exact(f.opt(C))}"'.encode() in deck for C in (1, f.n // 2, f.n)):
        raise RuntimeError("A visitor was shown another instance than their own.")


def _on_proof_page(number: int) -> Tour:
    choices = _choices(number)

    async def tour(visitor: Visitor) -> AsyncIterator[None]:
        for f, params in choices:
            await _ask_for_proof(visitor, f, params)
            yield

    return tour


def _on_plain_page(number: int) -> Tour:
    async def tour(visitor: Visitor) -> AsyncIterator[None]:
        elements = await visitor.rerun(ClientState())
        field = next(element.text_input.id for element in elements if element.HasField("text_input"))
        yield
        for change in range(5):
            state, beta = ClientState(), f"{change + 1}/{number + 10}"
            state.widget_states.widgets.add(id=field, string_value=beta)
            if not any(beta in element.markdown.body for element in await visitor.rerun(state)):
                raise RuntimeError("The plain page missed a change.")
            yield

    return tour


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


async def _fetch(server: Server, paths: Sequence[str]) -> None:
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
        (example("teams"), {"instance": "teams"}),
        (example(name), {"instance": name}),
        (example(name), {"instance": name, "beta": f"{rng.randrange(30, 100)}/100"}),
        (cities, {"instance": "cities", "radius": str(radius)}),
        (cities, {"instance": "cities", "radius": str(radius), "beta": f"{rng.randrange(30, 100)}/100"}),
        (own, {"instance": "custom", "data": files.pack(own)}),
    ]
    for f, _ in choices:
        f.solve()
    return choices


async def _class(name: str, server: Server, tours: list[Tour], paths: Sequence[str] = ()) -> float | None:
    """Prints the waits, and gives the median of the changes. Visitors who fetch files only open the page."""
    opening: list[float] = []
    changing: list[float] = []

    async def visit(number: int) -> None:
        rng = random.Random(number)
        await asyncio.sleep(ARRIVAL_SECONDS * number / VISITORS)
        waits, start = opening, time.perf_counter()
        await _fetch(server, paths)
        async with Visitor.arriving(server) as visitor:
            async for _ in tours[number](visitor):
                waits.append(time.perf_counter() - start)
                if paths:
                    break
                await asyncio.sleep(rng.uniform(*THINKING_SECONDS))
                waits, start = changing, time.perf_counter()

    idle = cpu_seconds(server)
    peak = await peak_memory(server, asyncio.gather(*map(visit, range(VISITORS))))
    cpu = (cpu_seconds(server) - idle) / len(opening + changing)
    print(f"| {name} | {_spread(opening)} | {_spread(changing)} | {1000 * cpu:.0f} ms | {peak:.0f} MB |", flush=True)
    return median(changing) if changing else None


def _spread(waits: list[float]) -> str:
    return f"{median(waits):.2f} s, {quantiles(waits, n=20)[-1]:.2f} s" if waits else ""


async def _drag(visitor: Visitor, rng: random.Random, waits: dict[str, list[float]]) -> None:
    """Holds a handle of Curve, asking for the next draft as soon as one has come, and then lets go."""
    hand = await Hand.on_curve(visitor)
    for _ in range(DRAGS):
        await asyncio.sleep(rng.uniform(*THINKING_SECONDS))
        until = time.perf_counter() + DRAG_SECONDS
        while (start := time.perf_counter()) < until:
            await hand.move(rng.randrange(10, 86), rng.randrange(40, 300))
            waits["a draft"].append(time.perf_counter() - start)
        await hand.let_go()
        waits["letting go"].append(time.perf_counter() - start)


async def _browse(visitor: Visitor, rng: random.Random, waits: dict[str, list[float]]) -> None:
    for page in rng.choices(["phases", "curve", "proof", "greedy", "bounds"], k=8):
        await asyncio.sleep(rng.uniform(*THINKING_SECONDS))
        start = time.perf_counter()
        await visitor.rerun(ClientState(page_name=page, query_string="instance=teams"))
        waits["opening a page"].append(time.perf_counter() - start)


async def _dragging(server: Server, draggers: int) -> None:
    waits: dict[str, list[float]] = {"a draft": [], "letting go": [], "opening a page": []}

    async def visit(number: int) -> None:
        async with Visitor.arriving(server) as visitor:
            await (_drag if number >= BROWSERS else _browse)(visitor, random.Random(number), waits)

    peak = await peak_memory(server, asyncio.gather(*map(visit, range(BROWSERS + draggers))))
    print(f"| {draggers} | {' | '.join(map(_spread, waits.values()))} | {peak:.0f} MB |", flush=True)


def dragging() -> None:
    print(f"\n{BROWSERS} visitors open pages while others drag.\n")
    print("| dragging | a draft | letting go | opening a page | peak memory |\n|---|---|---|---|---|")
    with serve() as server:
        for draggers in (0, DRAGGERS):
            asyncio.run(_dragging(server, draggers))


async def _many_instances(server: Server) -> None:
    readings = []
    async with Visitor.arriving(server) as visitor:
        for seed in range(1, INSTANCES + 1):
            layout = list(LAYOUTS)[seed % len(LAYOUTS)]
            f = random_instance(layout, 14 if layout in ("table", "flow") else 50, seed)
            await _ask_for_proof(visitor, f, {"instance": "custom", "data": files.pack(f)})
            visitor.cache.clear()
            if seed % (INSTANCES // 5) == 0:
                readings.append(f"{megabytes(server):.0f} MB after {seed}")
    print(f"\nMemory over different instances: {', '.join(readings)}")


def main() -> None:
    proof = [_on_proof_page(number) for number in range(VISITORS)]
    plain = [_on_plain_page(number) for number in range(VISITORS)]
    print(f"{VISITORS} visitors. Waits are the median and the 95th percentile.\n")
    print("| page | opening | a change | server's CPU for each run | peak memory |\n|---|---|---|---|---|")
    with serve(ROOT / "benchmarks" / "plain_page.py") as server:
        theirs = asyncio.run(_class("plain page", server, plain))
    with serve() as server:
        ours = asyncio.run(_class("IncMax", server, proof))
        paths = _files_of_a_visit(server)
        asyncio.run(_class(f"IncMax again, each fetching {len(paths)} files", server, proof, paths))
    assert ours and theirs
    print(f"\nA change takes {ours / theirs:.2f} times as long as on the plain page.")
    dragging()
    crowd.main()
    with serve() as server:
        asyncio.run(_many_instances(server))


if __name__ == "__main__":
    main()
