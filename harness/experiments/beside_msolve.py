"""Times `trikern solve` beside msolve, as commands on one thread, on the .ms files of folders."""

import argparse
import os
import re
import shutil
import signal
import statistics
import subprocess
import sys
import threading
import time
from collections.abc import Sequence
from pathlib import Path

from harness.experiments.quantity import NoValueError, Quantity, combine, show
from harness.scripts.files import CHECK_FAILED, RunError, reading, seconds

ROUNDS, ROUNDS_SECONDS, NOTICED_SECONDS = 5, 5.0, 0.01
MSOLVE_CHARACTERISTIC = 2**31


def msolve_obstacle(content: bytes) -> str:
    """msolve misreads in silence whatever is not expanded, so its silence proves nothing."""
    lines = (
        content.decode("ascii", errors="replace").replace(" ", "").replace("\r", "").split("\n", 2)
    )
    if len(lines) < 3 or not re.fullmatch(r"\w+(,\w+)*\n\d+", f"{lines[0]}\n{lines[1]}"):
        return "it needs a line of variables and one with the characteristic"
    if len(lines[1]) > 10 or int(lines[1]) >= MSOLVE_CHARACTERISTIC:
        return "the characteristic passes 2^31"
    power = rf"(?:{lines[0].replace(',', '|')})(?:\^\d+)?"
    term = re.compile(rf"\d+(?:/\d+)?|(?:\d+(?:/\d+)?\*)?({power}(?:\*{power})*)")
    for polynomial in lines[2].replace("\n", "").split(","):
        terms = [term.fullmatch(text) for text in re.split(r"[+-]", polynomial.removeprefix("-"))]
        if not all(terms):
            return "a polynomial is not written as a sum of monomials"
        monomials = [(one[1] or "").split("*") for one in terms if one]
        if any(len({factor.partition("^")[0] for factor in m}) < len(m) for m in monomials):
            return "a variable is repeated in a monomial"
        if len(set(map(frozenset, monomials))) < len(monomials):
            return "a monomial is repeated"
    return ""


def time_command(command: Sequence[str | Path], limit: float) -> float:
    """The seconds it took, or `limit` if it was stopped. A wait with a timeout would poll."""
    quiet = subprocess.DEVNULL
    start = time.perf_counter()
    with subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet) as process:
        alarm = threading.Timer(limit, process.kill)
        alarm.start()
        try:
            status = process.wait()
            elapsed = time.perf_counter() - start
        finally:
            alarm.cancel()
            process.kill()
    if elapsed >= limit:
        return limit
    if status:
        raise NoValueError(f"status {status}" if status > 0 else signal.Signals(-status).name)
    return elapsed


def race(commands: dict[str, list[str | Path]], limit: float) -> list[Quantity]:
    """The commands take turns, every other round backwards."""
    samples: dict[str, list[float]] = {name: [] for name in commands}
    for turn in range(ROUNDS):
        for name in list(commands)[:: -1 if turn % 2 else 1]:
            try:
                samples[name].append(time_command(commands[name], limit))
            except NoValueError as failure:
                raise NoValueError(f"{name} failed, with {failure}") from failure
        every = [sample for taken in samples.values() for sample in taken]
        if limit in every or sum(every) > ROUNDS_SECONDS:
            break
    return [Quantity(tuple(taken), 1, int(limit in taken)) for taken in samples.values()]


def compare_folder(files: Sequence[Path], trikern: str, msolve: str, limit: float) -> list[Path]:
    """Prints a line for each file. Returns those on which trikern is noticeably slower."""
    width = max(len(file.name) for file in files)
    print(f"\n{files[0].parent}\n{'':{width}}{'trikern':>18}{'msolve':>18}{'msolve / trikern':>18}")
    ratios, slower = [], []
    for file in files:
        with reading(file):
            obstacle = msolve_obstacle(file.read_bytes())
        path = file.absolute()
        commands: dict[str, list[str | Path]] = {
            "trikern": [trikern, "solve", "--threads", "1", path],
            "msolve": [msolve, "-t", "1", "-p", "64", "-f", path, "-o", os.devnull],
        }
        try:
            if obstacle:
                raise NoValueError(f"msolve cannot read it: {obstacle}")
            ours, theirs = race(commands, limit)
            ratio = combine(lambda a, b: a / b, theirs, ours, 0, -1)
        except NoValueError as absent:
            print(f"{file.name:{width}}  {absent}", flush=True)
            continue
        cells = (f"{show(value):>18}" for value in (ours, theirs, ratio))
        print(f"{file.name:{width}}{''.join(cells)}", flush=True)
        ratios.append(ratio.median)
        if ratio.median < 1 and ours.median > NOTICED_SECONDS:
            slower.append(file)
    if ratios:
        mean = show(Quantity((statistics.geometric_mean(ratios),)))
        print(f"The geometric mean of {len(ratios)} ratios, with stops at the limit: {mean}")
    return slower


def command_path(name: str, option: str) -> str:
    if not (path := shutil.which(name)):
        raise RunError(f"{name}: no such command; {option} names another")
    return path


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", type=Path, nargs="+", metavar="FOLDER")
    parser.add_argument("--trikern", default="build/trikern", help="the command (%(default)s)")
    parser.add_argument("--msolve", default=os.environ.get("MSOLVE") or "msolve", help="or $MSOLVE")
    parser.add_argument("--limit", default="300", help="seconds until a stop (%(default)s)")
    arguments = parser.parse_args()
    try:
        limit = seconds("--limit", arguments.limit)
        trikern = command_path(arguments.trikern, "--trikern")
        msolve = command_path(arguments.msolve, "--msolve")
        listed = [sorted(folder.glob("*.ms")) for folder in arguments.folders]
        for folder, files in zip(arguments.folders, listed, strict=True):
            if not files:
                raise RunError(f"{folder}: it holds no .ms file")
        slower = [f for files in listed for f in compare_folder(files, trikern, msolve, limit)]
    except RunError as error:
        print(error, file=sys.stderr)
        return error.status
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    print(f"\nSlower than msolve, past 10 ms: {', '.join(map(str, slower)) or 'none'}")
    return CHECK_FAILED if slower else 0


if __name__ == "__main__":
    sys.exit(main())
