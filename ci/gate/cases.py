"""What the two gates share: the list of cases, and how they run a command and give up."""

import subprocess
import sys
from collections.abc import Callable, Mapping
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
CASES = HERE / "cases.txt"


class Stop(Exception):
    """Ends a script with one line, and with an exit status that means what trikern's does."""

    def __init__(self, message: str, status: int = 2) -> None:
        super().__init__(message)
        self.status = status


def exit_with(main: Callable[[], int]) -> None:
    try:
        sys.exit(main())
    except (Stop, OSError) as error:
        print(f"{Path(sys.argv[0]).name}: {error}", file=sys.stderr)
        sys.exit(error.status if isinstance(error, Stop) else 2)


def output_of(
    *command: str | Path, env: Mapping[str, str] | None = None, cwd: Path | None = None
) -> str:
    done = subprocess.run(
        command, env=env, cwd=cwd, stdin=subprocess.DEVNULL, capture_output=True, text=True
    )
    if done.returncode:
        cause = done.stderr.strip() or f"{command[0]} ended with status {done.returncode}"
        raise Stop(cause, done.returncode if done.returncode in (2, 3) else 1)
    return done.stdout


def read_cases(path: Path = CASES) -> list[str]:
    lines = path.read_text().splitlines()
    cases = list(dict.fromkeys(word for line in lines for word in line.split("#")[0].split()))
    if not cases:
        raise Stop(f"{path}: it names no case")
    return cases
