"""How a run ends early: by a signal, for lack of memory, or with nobody left to read it."""

import io
import os
import signal
import sys
from collections.abc import Callable
from types import FrameType

from plots.files import BAD_INPUT, INTERRUPTIONS, UNSUPPORTED, RunError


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


def conduct(work: Callable[[], None], speaker: str) -> int:
    """Does the work, and returns the exit status. A failure is told in one line."""
    sys.stdout = console = Console()
    for number in INTERRUPTIONS:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, interrupt)
    advice = ""
    try:
        work()
        cause, status = console.failure, BAD_INPUT if console.failure else 0
    except (RunError, MemoryError, Interrupted) as error:
        failure = (
            RunError("out of memory", UNSUPPORTED) if isinstance(error, MemoryError) else error
        )
        cause, status = str(failure), failure.status
        advice = "".join(f"; {note}" for note in getattr(error, "__notes__", ()))
    if status:
        print(f"{speaker}: {cause}{advice}", file=sys.stderr)
    return status
