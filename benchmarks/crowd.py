"""20 visitors at once, each with another instance at the limits, while newcomers open the lesson. Part of `load`."""

import asyncio
import json
import random
import time
from statistics import median
from urllib.parse import urlencode

import psutil
from streamlit.proto.ClientState_pb2 import ClientState

from incmax_core import Objective
from incmax_core.basics import limits
from incmax_instances import example, files, from_dict
from incmax_instances.files import LAYOUTS
from incmax_ui.practice.random_instances import random_instance

from .curve import random_sets
from .harness import Server, cpu_seconds, peak_memory, serve
from .visitor import Visitor, deck_among

MOST_MEGABYTES = 600
NEWCOMER_SECONDS = 2
PAGES = [("curve", {}), ("curve", {"show": "best"}), ("proof", {}), ("classes", {})]


def twenty_cities() -> Objective:
    """The largest ones, with a radius of 100 km."""
    cities = example("cities", radius=100).spec()
    names = list(cities["sets"])[:20]
    sets = {name: [other for other in cities["sets"][name] if other in names] for name in names}
    return _family("coverage", sets=sets, weights={name: cities["weights"][name] for name in names})


def _family(name: str, **fields: object) -> Objective:
    return from_dict({"format": 1, "family": name, **fields})


def _instances() -> list[Objective]:
    """Every layout with its most elements, and eight that are at other limits."""
    rng = random.Random(0)

    def long_number(first: int = 1) -> str:
        return str(first * 10 ** (limits.DIGITS - 1) + rng.randrange(10 ** (limits.DIGITS - 1)))

    names = [f"e{k}" for k in range(20)]
    singles = [{"set": [name], "value": long_number()} for name in names]
    pairs = [{"set": names[k : k + 2], "value": long_number(2)} for k in range(19)]
    edges = [edge | {"capacity": long_number()} for edge in random_instance("flow", 20, 2).spec()["edges"]]
    chain = {name: [f"i{k}", f"i{k + 1}"] for k, name in enumerate(names)}
    items = [{"name": name, "size": long_number(), "value": long_number()} for name in names]
    wide = {f"S{k}": [f"i{40 * k + j}" for j in range(40)] for k in range(500)}
    tangled = {f"S{k}": [f"i{item}" for item in some] for k, some in enumerate(random_sets(28, 300, 40)[0])}
    return [
        *(random_instance(name, layout.family.most, 1) for name, layout in LAYOUTS.items()),
        twenty_cities(),
        random_instance("matching", 20, 1),
        _family("table", elements=names, values=singles + pairs),
        _family("flow", source="s", sink="t", edges=edges),
        _family("coverage", sets=chain, weights={f"i{k}": long_number() for k in range(21)}),
        _family("knapsack", capacity=long_number(9), items=items),
        _family("coverage", sets=wide, weights={f"i{k}": rng.randint(1, 999) for k in range(limits.COVERED_ITEMS)}),
        _family("coverage", sets=tangled),
    ]


async def _visit(server: Server, f: Objective, everyone: asyncio.Barrier) -> None:
    """Stays until all are done, so that the server holds all instances together."""
    async with Visitor.arriving(server) as visitor:
        try:
            query = {"instance": "custom", "data": files.pack(f)}
        except files.TooLargeForLink:
            query = {"instance": "custom"}
            await visitor.upload(server, files.write(f, "json"))
        for page, more in PAGES:
            elements = await visitor.rerun(ClientState(page_name=page, query_string=urlencode(query | more)))
            deck = deck_among(elements)
            if more and json.loads(deck)["whatif"]["n"] != f.n:
                raise RuntimeError("A visitor was shown another instance than their own.")
            if more and f.has_table and b"Best order: " not in deck:
                raise RuntimeError("A visitor got no best order.")
        await everyone.wait()


async def _open_the_lesson(server: Server) -> float:
    start = time.perf_counter()
    async with Visitor.arriving(server) as visitor:
        deck_among(await visitor.rerun(ClientState()))
        return time.perf_counter() - start


async def _crowd(server: Server) -> float:
    instances = _instances()
    alone = [await _open_the_lesson(server) for _ in range(6)][1:]
    idle, start, everyone = cpu_seconds(server), time.perf_counter(), asyncio.Barrier(len(instances))
    visits = asyncio.gather(*(_visit(server, f, everyone) for f in instances))
    watching, waits = asyncio.ensure_future(peak_memory(server, visits)), []
    while not visits.done():
        waits.append(await _open_the_lesson(server))
        await asyncio.wait([visits], timeout=NEWCOMER_SECONDS)
    peak = await watching
    print(f"\n{len(instances)} visitors at the limits, at a load average of {psutil.getloadavg()[0]:.1f}.\n")
    print("| peak memory | server's CPU | all served after | the lesson: alone | meanwhile | slowest |")
    print("|---|---|---|---|---|---|")
    times = [cpu_seconds(server) - idle, time.perf_counter() - start, median(alone), median(waits), max(waits)]
    print(f"| {peak:.0f} MB | {' | '.join(f'{seconds:.2f} s' for seconds in times)} |", flush=True)
    return peak


def main() -> None:
    with serve() as server:
        if asyncio.run(_crowd(server)) >= MOST_MEGABYTES:
            raise SystemExit(f"The server took more than {MOST_MEGABYTES} MB.")


if __name__ == "__main__":
    main()
