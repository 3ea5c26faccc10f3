"""How a run ends early: by a signal, for lack of memory, or with nobody left to read it."""

import io
import os
import signal
import sys
from collections.abc import Callable
from types import FrameType

from harness.scripts.files import BAD_INPUT, INTERRUPTIONS, UNSUPPORTED, RunError
from plots.gnuplot import DrawingError


class Interrupted(BaseException):
    def __init__(self, number: int) -> None:
        super().__init__("interrupted" if number == signal.SIGINT else "terminated")
        self.status = 128 + number


class Console(io.TextIOBase):
    """Standard output. The results are files, so the work goes on if a line is lost."""

    failure = ""

    def write(self, text: str) -> int:
        data = text.encode(errors="replace")
        try:
            while data and not self.failure:
                data = data[os.write(1, data) :]
        except OSError as error:
            self.failure = f"standard output: cannot be written: {error.strerror}"
        return len(text)


def interrupt(number: int, _frame: FrameType | None) -> None:
    for each in INTERRUPTIONS:  # make passes on a signal that the terminal has sent already
        signal.signal(each, lambda *_: None)
    raise Interrupted(number)


def conduct(work: Callable[[], int | None], speaker: str) -> int:
    """Does the work, and returns its exit status. A failure is told in one line."""
    sys.stdout = console = Console()
    for number in INTERRUPTIONS:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, interrupt)
    try:
        status = work() or 0
        if console.failure:
            raise RunError(console.failure, status or BAD_INPUT)
    except (RunError, DrawingError, MemoryError, Interrupted) as error:
        cause = "out of memory" if isinstance(error, MemoryError) else str(error)
        line = "; ".join([cause, *getattr(error, "__notes__", ())])
        print(f"{speaker}: {' '.join(line.splitlines())}", file=sys.stderr)
        return error.status if isinstance(error, RunError | Interrupted) else UNSUPPORTED
    return status
