"""Calls of the trikern command, with the user's plug-ins."""

import json
import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from harness.scripts.files import BAD_INPUT, CHECK_FAILED, UNSUPPORTED, RunError, reading

TAKE_PLUGINS = ("list", "verify", "bench", "cutoffs")


class CommandError(RunError):
    """The command has failed, and `cause` is its last line."""

    def __init__(self, command: str, cause: str, status: int) -> None:
        kept = status if status in (BAD_INPUT, UNSUPPORTED) else CHECK_FAILED
        self.cause = cause or f"status {status}"
        super().__init__(f"trikern {command} failed: {self.cause}", kept)


class Trikern:
    def __init__(self, program: Path, plugins: Sequence[Path] = ()) -> None:
        self.program = program.absolute()
        self.plugins = [plugin.absolute() for plugin in plugins]
        self.levels = {"": True}
        self.remarks: set[str] = set()

    def words(self, command: str, *arguments: str) -> list[str]:
        plugins = self.plugins if command in TAKE_PLUGINS else []
        return [command, *(f"--plugin={plugin}" for plugin in plugins), *arguments]

    def run(self, *arguments: str, shown: bool = False, quiet: bool = False, isa: str = "") -> str:
        """The output, unless it is `shown`. Each warning is passed on once, unless `quiet`."""
        output = None if shown else subprocess.PIPE
        with reading(self.program):
            done = subprocess.run(
                [self.program, *self.words(*arguments)],
                env=os.environ | {"TRIKERN_ISA": isa} if isa else None,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                text=True,
                errors="replace",
            )
        remarks = (done.stderr or "").strip().splitlines()
        if done.returncode:
            cause = remarks[-1].removeprefix("trikern: ") if remarks else ""
            raise CommandError(arguments[0], cause, done.returncode)
        for remark in remarks:
            if not quiet and remark not in self.remarks:
                self.remarks.add(remark)
                print(remark, file=sys.stderr)
        return done.stdout or ""

    def json(self, *arguments: str, isa: str = "") -> Any:
        with reading(f"the output of trikern {arguments[0]}"):
            return json.loads(self.run(*arguments, isa=isa))

    def has_level(self, isa: str) -> bool:
        """Whether this CPU runs the instruction set. A name that none has is an error."""
        if isa not in self.levels:
            try:
                self.levels[isa] = self.json("machine", "--json", isa=isa)["isa"] == isa
            except RunError as error:
                if error.status != UNSUPPORTED:
                    raise
                self.levels[isa] = False
        return self.levels[isa]

    def require_plugins(self) -> None:
        """Loads them once, so that a fault of theirs is not laid to some case."""
        try:
            if self.plugins:
                self.run("list")
        except CommandError as error:
            raise RunError(error.cause, error.status) from error
