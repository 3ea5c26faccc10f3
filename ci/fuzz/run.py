"""Runs libFuzzer's targets, one on each core, on seeds from the project's examples and tests.

Without --seconds the run is short, and the same each time. With it, the seed is fresh, and the
inputs that reach new code are kept for the next such run.
"""

import argparse
import ast
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent

# No input may cost more than this: what is past a limit must be refused before the work is done.
BOUNDS = ["-timeout=10", "-malloc_limit_mb=64"]

# Compared values include addresses, and the folder would be read again by the clock.
REPRODUCIBLE = ["-seed=1", "-use_cmp=0", "-reload=0"]


def files(*patterns: str) -> Iterator[bytes]:
    return (path.read_bytes() for pattern in patterns for path in sorted(ROOT.glob(pattern)))


def systems() -> Iterator[bytes]:
    return files("datasets/examples/*.ms", "cli/solve/test/cases/*/*.ms")


def texts() -> Iterator[bytes]:
    """Also the strings of the reader's unit tests, where each byte stands for itself."""
    yield from systems()
    source = b"".join(files("kernels/text/test/*.c")).decode("latin-1")
    for literal in re.findall(r'(?:XY |F7 |\{)((?:"(?:[^"\\\n]|\\.)*"\s*)+)', source):
        yield ast.literal_eval(f"({literal})").encode("latin-1")


def cases() -> Iterator[bytes]:
    """The gate's cases, and whatever looks like one in the manual and the experiments."""
    text = b"\n".join(files("ci/gate/cases.txt", "docs/*/*.md", "datasets/*.*"))
    yield from dict.fromkeys(re.findall(rb"[a-z*-]+/[\w*-]+(?:/\w+:[\w*-]+)+", text))


def cutoff_files() -> Iterator[bytes]:
    """Each cut-off of the built-in files as a file of its own, since short seeds mutate better."""
    yield from files("kernels/core/test/cutoffs-*.txt")
    for text in files("kernels/core/defaults/*.txt"):
        head, *cutoffs = text.removesuffix(b"end\n").split(b"\ncutoff ")
        yield from (head + b"\ncutoff " + cutoff + b"\nend\n" for cutoff in cutoffs)


@dataclass(frozen=True)
class Target:
    seeds: Callable[[], Iterator[bytes]]
    dictionary: str
    longest: int  # bytes of an input
    quick_runs: int


TARGETS = {
    "solve": Target(systems, "reader", 200, 4000),
    "reader": Target(texts, "reader", 400, 20000),
    "cases": Target(cases, "cases", 600, 20000),
    "cutoffs": Target(cutoff_files, "cutoffs", 2000, 10000),
}


def fuzz(folder: Path, seconds: int, name: str) -> bool:
    target, work = TARGETS[name], folder / f"{name}.work"
    for passing in ("seeds", "quick"):
        shutil.rmtree(work / passing, ignore_errors=True)
    corpus = work / ("corpus" if seconds else "quick")
    corpus.mkdir(parents=True, exist_ok=True)

    # A list fixes the order of the seeds, which a folder would not.
    (work / "seeds").mkdir()
    seeds = {work / "seeds" / str(i): seed for i, seed in enumerate(target.seeds())}
    for path, seed in seeds.items():
        path.write_bytes(seed)
    (work / "seeds/list").write_text(",".join(map(str, seeds)))

    command = [
        str(folder / name),
        *BOUNDS,
        *([f"-max_total_time={seconds}"] if seconds else REPRODUCIBLE),
        f"-runs={-1 if seconds else target.quick_runs}",
        f"-max_len={target.longest}",
        f"-dict={HERE / target.dictionary}.dict",
        f"-seed_inputs=@{work}/seeds/list",
        f"-artifact_prefix={work}/",
        str(corpus),
    ]
    with (work / "log").open("w") as stream:
        status = subprocess.run(command, stdout=stream, stderr=stream).returncode
    log = (work / "log").read_text(errors="replace")
    done = re.search(r"^#(\d+)\s+DONE\s+cov: (\d+)", log, re.MULTILINE)
    if status or not done:
        report = re.split(r"^#\d+\t.*\n", log, flags=re.MULTILINE)[-1]
        print(f"  FAIL {name}; to repeat it, run {folder / name} on the file named below\n{report}")
        return False
    print(f"  ok   {name:8} {len(seeds):4} seeds {done[1]:>9} inputs {done[2]:>6} edges")
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where the targets were built")
    parser.add_argument("targets", nargs="*", default=list(TARGETS))
    parser.add_argument("--seconds", type=int, default=0, help="for each target")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.targets if name not in TARGETS]:
        parser.error(f"no target '{unknown[0]}'; they are: {' '.join(TARGETS)}")
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        passed = pool.map(partial(fuzz, arguments.folder, arguments.seconds), arguments.targets)
        return 0 if all(list(passed)) else 1


if __name__ == "__main__":
    sys.exit(main())
