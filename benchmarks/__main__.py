"""Runs all benchmarks, or those that are named."""

import sys

from . import curve, load, player

BENCHMARKS = {"player": player.main, "load": load.main, "curve": curve.main}

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= BENCHMARKS.keys():
        sys.exit(f"Choose from {', '.join(BENCHMARKS)}.")
    for name in sys.argv[1:] or BENCHMARKS:
        print(f"\n## {name}", flush=True)
        BENCHMARKS[name]()
