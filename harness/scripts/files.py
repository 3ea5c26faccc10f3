"""Failures that end a run with one line, and files that are written whole or not at all."""

import codecs
import difflib
import json
import os
import signal
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

CHECK_FAILED, BAD_INPUT, UNSUPPORTED = 1, 2, 3
INTERRUPTIONS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)


class RunError(Exception):
    """What went wrong, in one line, and the exit status that tells it."""

    def __init__(self, message: str, status: int = BAD_INPUT) -> None:
        super().__init__(message)
        self.status = status


@contextmanager
def reading(place: object) -> Iterator[None]:
    """Blames `place` for whatever is missing or malformed in the data read within."""
    try:
        yield
    except OSError as error:
        raise RunError(f"{place}: {error.strerror}") from error
    except json.JSONDecodeError as error:
        raise RunError(f"{place}:{error.lineno}:{error.colno}: {error.msg}") from error
    except RecursionError as error:
        raise RunError(f"{place}: it is nested too deeply") from error
    except KeyError as error:
        raise RunError(f"{place}: {error} is missing") from error
    except (AttributeError, TypeError, ValueError) as error:
        raise RunError(f"{place}: {error}") from error


def suggestion(typed: str, names: Iterable[str]) -> str:
    """To follow the quoted name, as in the messages of the command."""
    near = difflib.get_close_matches(typed.lower(), list(names), n=1)
    return f" (did you mean {near[0]!r}?)" if near else ""


def seconds(option: str, text: str) -> float:
    with reading(option):
        if not 1e-3 <= float(text) <= 1e6:
            raise ValueError(f"{text} is not between 0.001 and 1000000 seconds")
    return float(text)


def percentage(option: str, text: str) -> float:
    """As a fraction."""
    try:
        if 0 <= (number := float(text.removesuffix("%"))) <= 1000:
            return number / 100
    except ValueError:
        pass
    raise RunError(f"{option}: {text!r} is not a number from 0 to 1000")


def require_format(version: object) -> None:
    if version != 1:
        raise ValueError(f"the format is {version!r}, and only format 1 is known")


def read_text(path: Path) -> str:
    """UTF-8, or UTF-16 behind its mark."""
    data = path.read_bytes()
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return data.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise ValueError(f"line {line} is not UTF-8; save the file as that") from error


def read_json(path: Path) -> Any:
    with reading(path):
        return json.loads(read_text(path))


def require_writable(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        raise RunError(f"{folder}: cannot write there: {error.strerror}") from error


def require_apart(output: Path, inputs: Iterable[Path]) -> None:
    """Links and other spellings of a path name the same file."""
    for path in inputs:
        both_exist = output.exists() and path.exists()
        if output.samefile(path) if both_exist else output.resolve() == path.resolve():
            raise RunError(f"{output}: the output would replace the input {path}")


protected: list[Path] = [Path(path) for path in [os.environ.get("TRIKERN_CUTOFFS")] if path]


def protect(*inputs: Path) -> None:
    """write_all will not replace these, nor the cut-offs in force."""
    protected.extend(inputs)


def require_unprotected(*outputs: Path) -> None:
    for output in outputs:
        require_apart(output, protected)


def write_all(texts: Mapping[Path, str | bytes]) -> None:
    """Replaces no file until every text is on the disk, and an interruption waits for all."""
    require_unprotected(*texts)
    drafts = {path: path.with_name(f".{path.name}.{os.getpid()}") for path in texts}
    for folder in {path.parent for path in texts}:
        require_writable(folder)
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, INTERRUPTIONS)
    try:
        for path, draft in drafts.items():
            if path.is_dir():
                raise RunError(f"{path}: cannot write it: it is a folder")
            text = texts[path]
            draft.write_bytes(text.encode(errors="replace") if isinstance(text, str) else text)
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        raise RunError(f"{path}: cannot write it: {error.strerror}") from error
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
