"""What regress.py and prove.py share: the list of cases, and how they run a command and give up."""

import subprocess
import sys
from collections.abc import Callable, Mapping
from pathlib import Path

from harness.gate.cases import read_patterns
from harness.scripts.files import RunError

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
CASES = HERE / "cases.txt"


def exit_with(main: Callable[[], int]) -> None:
    try:
        sys.exit(main())
    except (RunError, OSError) as error:
        print(f"{Path(sys.argv[0]).name}: {error}", file=sys.stderr)
        sys.exit(error.status if isinstance(error, RunError) else 2)


def output_of(
    *command: str | Path, env: Mapping[str, str] | None = None, cwd: Path | None = None
) -> str:
    done = subprocess.run(
        command, env=env, cwd=cwd, stdin=subprocess.DEVNULL, capture_output=True, text=True
    )
    if done.returncode:
        cause = done.stderr.strip() or f"{command[0]} ended with status {done.returncode}"
        raise RunError(cause, done.returncode if done.returncode in (2, 3) else 1)
    return done.stdout


def read_cases() -> list[str]:
    return list(read_patterns(CASES))
