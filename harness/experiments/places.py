"""From a mistake in an experiment to the line of its file."""

import re
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from harness.scripts.files import RunError, read_text, reading

Place = tuple[str | int, ...]  # the keys and indices that lead to a value


class Mistake(ValueError):
    """`quoted` is the formula or other text at fault, which may narrow the place down."""

    def __init__(self, cause: str, place: Place = (), quoted: str = "") -> None:
        super().__init__(cause)
        self.place, self.quoted = place, quoted


@contextmanager
def at(*place: str | int) -> Iterator[None]:
    """Whatever is wrong within lies under this place."""
    try:
        yield
    except Mistake as mistake:
        mistake.place = (*place, *mistake.place)
        raise
    except ValueError as error:
        raise Mistake(str(error), place) from error


def values_in(value: Any, place: Place = ()) -> Iterator[tuple[Place, Any]]:
    yield place, value
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from values_in(inner, (*place, key))


def narrowed(data: dict[str, Any], mistake: Mistake) -> Place:
    """Where the quoted text stands: under the mistake's place if it does, and else in a sweep."""
    texts = [(place, value) for place, value in values_in(data) if isinstance(value, str)]
    for start in (mistake.place, ("sweeps",)) if mistake.quoted else ():
        for place, text in texts:
            holds = text == mistake.quoted or f"{{{mistake.quoted}}}" in text
            if holds and place[: len(start)] == start:
                return place
    return mistake.place


def line_of(text: str, place: Place) -> int:
    """The line on which the statement that sets the place begins, or else the nearest table.

    tomllib keeps no positions, so we read ever longer beginnings of the text until one holds it.
    """
    lines = text.split("\n")
    found, depth, start = 1, 0, 1
    for count in range(1, len(lines) + 1):
        with suppress(tomllib.TOMLDecodeError):
            known = {one for one, _ in values_in(tomllib.loads("\n".join(lines[:count]) + "\n"))}
            while depth < len(place) and place[: depth + 1] in known:
                found, depth = start, depth + 1
            start = count + 1
        if depth == len(place):
            break
    return found


@contextmanager
def blaming(path: Path) -> Iterator[None]:
    """Tells a mistake that is found within as FILE:LINE: CAUSE."""
    with reading(path):
        try:
            yield
        except tomllib.TOMLDecodeError as error:
            cause, _, where = str(error).rpartition(" (at ")
            place = ":".join(re.findall(r"\d+", where)) or len(read_text(path).splitlines())
            raise RunError(f"{path}:{place}: {cause[:1].lower()}{cause[1:]}") from error
        except Mistake as mistake:
            text = read_text(path)
            line = line_of(text, narrowed(tomllib.loads(text), mistake))
            raise RunError(f"{path}:{line}: {mistake}") from mistake
