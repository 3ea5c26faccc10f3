"""Counting the instructions of one warm call of each case."""

import os
import re
import shutil
import signal
import subprocess
import tempfile
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from harness.gate.baseline import Count
from harness.scripts.command import Trikern
from harness.scripts.files import CHECK_FAILED, UNSUPPORTED, RunError

# An instruction with the prefix `rep` counts once a byte, so glibc's memcpy is told to use none.
TUNABLES = ":".join(
    f"glibc.cpu.x86_{name}_threshold=0x40000000"
    for name in ("rep_movsb", "rep_stosb", "non_temporal")
)
CALLGRIND = ["--quiet", "--vgdb=no", "--tool=callgrind", "--toggle-collect=bench_counted_call"]


def valgrind_version() -> str:
    if not shutil.which("valgrind"):
        return ""
    return subprocess.run(["valgrind", "--version"], capture_output=True, text=True).stdout.strip()


class Counter:
    """The path that memcpy takes depends on addresses, so none of those may vary. Each case has a
    process of its own, with a fixed environment, in a folder whose name is always as long."""

    def __init__(self, trikern: Trikern, isa: str, extra: Mapping[str, str] | None = None) -> None:
        self.trikern = trikern
        self.valgrind = shutil.which("valgrind") if isa != "avx512" else None
        self.environment = {"TRIKERN_ISA": isa, "GLIBC_TUNABLES": TUNABLES, **(extra or {})}
        if "LD_LIBRARY_PATH" in os.environ:
            folders = map(os.path.abspath, os.environ["LD_LIBRARY_PATH"].split(":"))
            self.environment["LD_LIBRARY_PATH"] = ":".join(folders)
        self.running: list[subprocess.Popen[str]] = []
        self.stopped = False

    @contextmanager
    def workplace(self) -> Iterator[Path]:
        """A folder with the command, less the debugging data that valgrind is slow to read."""
        with tempfile.TemporaryDirectory(dir="/tmp") as name:
            copy = Path(name) / "trikern"
            strip = ["strip", "--strip-debug", "-o", str(copy), str(self.trikern.program)]
            if not shutil.which("strip") or subprocess.run(strip, capture_output=True).returncode:
                shutil.copy(self.trikern.program, copy)
            yield copy.parent

    def run(self, words: list[str], folder: Path) -> tuple[int, str]:
        """The exit status; and the output, or the last complaint of a failure."""
        if self.stopped:
            raise RunError("stopped")
        pipe = subprocess.PIPE
        with subprocess.Popen(
            words, cwd=folder, env=self.environment, stdout=pipe, stderr=pipe, errors="replace"
        ) as process:
            self.running.append(process)
            output, errors = process.communicate()
        cause = errors.strip().rpartition("\n")[2].removeprefix("trikern: ")
        return process.returncode, cause if process.returncode else output

    def by_callgrind(self, case: str, folder: Path) -> int | None:
        """None if valgrind cannot run the case. The answer is not checked again here, since the
        reference may call a FLINT that valgrind cannot run."""
        if not self.valgrind:
            return None
        profiles = Path(tempfile.mkdtemp(dir=folder))
        words = [self.valgrind, *CALLGRIND, f"--callgrind-out-file={profiles.name}/%p", "./trikern"]
        if self.run(words + self.trikern.words("bench", "--count=callgrind", case), folder)[0]:
            return None
        text = "".join(path.read_text(errors="replace") for path in profiles.iterdir())
        total = sum(map(int, re.findall(r"^totals: (\d+)", text, re.MULTILINE)))
        if not total:
            raise RunError(f"{case}: callgrind saw no call of bench_counted_call", UNSUPPORTED)
        return total

    def by_steps(self, case: str, folder: Path) -> int:
        words = ["./trikern", *self.trikern.words("bench", "--count=steps", case)]
        status, said = self.run(words, folder)
        if status == -signal.SIGTRAP:
            cause = "without valgrind, a call that starts threads or blocks signals is not counted"
            raise RunError(f"{case}: {cause}", UNSUPPORTED)
        if status:
            raise RunError(
                f"{case}: {said or f'status {status}'}",
                UNSUPPORTED if status == UNSUPPORTED else CHECK_FAILED,
            )
        return int(said.split()[-1])

    def count(self, case: str, stepped: bool, folder: Path) -> Count:
        if not stepped and (total := self.by_callgrind(case, folder)):
            return Count(total)
        return Count(self.by_steps(case, folder), stepped=True)

    def count_all(self, stepped: Mapping[str, bool]) -> dict[str, Count]:
        """Given for each case whether it must be counted by single steps."""
        cores = len(os.sched_getaffinity(0))
        with self.workplace() as folder, ThreadPoolExecutor(cores) as pool:
            try:
                counts = pool.map(lambda case: self.count(case, stepped[case], folder), stepped)
                return dict(zip(stepped, counts, strict=True))
            except BaseException:
                self.stopped = True
                for process in self.running:
                    process.kill()
                raise
