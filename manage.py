"""Sets up .venv beside this file, then starts the app, runs the checks, or runs the benchmarks.

python manage.py start [--port N] [--no-browser]
python manage.py test [--all] [pytest's arguments]
python manage.py bench [curve] [player] [load]
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def call(*command: str | Path) -> None:
    if status := subprocess.call(command, cwd=ROOT):
        sys.exit(status)


def run(module: str, *arguments: str) -> None:
    call(PYTHON, "-m", module, *arguments)


def set_up(target: str) -> None:
    """Install only when the dependencies have changed, so that a second start needs no network."""
    wanted = b"".join((ROOT / name).read_bytes() for name in ("requirements.txt", "pyproject.toml"))
    stamp = VENV / f"installed-{hashlib.sha256(wanted + target.encode()).hexdigest()[:16]}"
    if stamp.exists() and PYTHON.exists():
        return
    print("Setting up .venv; the first time, this takes a minute or two.", flush=True)
    venv.create(VENV, with_pip=True, symlinks=os.name != "nt", clear=not PYTHON.exists())
    run("pip", "install", "--quiet", "--disable-pip-version-check", "--editable", target)
    stamp.touch()


def main() -> None:
    os.environ["DENO_NO_UPDATE_CHECK"] = "1"
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("IncMax needs Python 3.11 or later.")
    command, *rest = sys.argv[1:] or [""]
    if command not in ("start", "test", "bench"):
        sys.exit(__doc__)
    set_up("." if command == "start" else ".[dev]")
    if command == "start":
        run("incmax_ui", *rest)
    elif command == "bench":
        run("benchmarks", *rest)
    else:
        run("ruff", "check", ".")
        run("ruff", "format", "--check", ".")
        call(PYTHON.with_name("biome"), "check", "--error-on-warnings")
        run("mypy")
        call(PYTHON.with_name("deno"), "check", "--quiet", "incmax_ui")
        # Each worker keeps a server and a browser, so more than four cost more than they save.
        run("pytest", "--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal", *rest)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)
