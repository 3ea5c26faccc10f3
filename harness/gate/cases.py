"""From patterns to the cases that they name, each checked on this processor."""

from collections.abc import Mapping
from pathlib import Path

from harness.scripts.command import CommandError, Trikern
from harness.scripts.files import UNSUPPORTED, RunError, read_text, reading


def read_patterns(path: Path) -> dict[str, str]:
    """Each pattern of a list, with its place."""
    with reading(path):
        lines = enumerate(read_text(path).splitlines(), 1)
        found = {word: f"{path}:{i}: " for i, line in lines for word in line.split("#")[0].split()}
    if not found:
        raise RunError(f"{path}: it names no case")
    return found


def checked_cases(trikern: Trikern, isa: str, places: Mapping[str, str]) -> dict[str, list[str]]:
    """The full names of the cases of each pattern. A wrong answer ends the run."""
    cases = {}
    for pattern, place in places.items():
        try:
            names = trikern.run("bench", "--once", "--", pattern, isa=isa, quiet=True)
        except CommandError as error:
            lacks_plugin = place and not trikern.plugins and " no " in error.cause
            advice = "; is a --plugin missing?" if lacks_plugin else ""
            raise RunError(f"{place}{error.cause}{advice}", error.status) from error
        cases[pattern] = names.split()
        if not cases[pattern]:
            advice = "'trikern bench -v' says why"
            raise RunError(f"{place}{pattern}: no variant applies; {advice}", UNSUPPORTED)
    return cases
