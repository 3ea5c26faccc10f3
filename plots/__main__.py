"""The command line behind `make bench`, `make publish` and `trikern experiments`."""

import argparse
import io
import os
import sys
from dataclasses import replace
from pathlib import Path

from plots.commands import Folders, bench, list_experiments, publish
from plots.files import RunError, reading, seconds
from plots.measure import MODES, Trikern

INTERRUPTED = 130


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python3 -m plots", description=__doc__)
    parser.add_argument("command", choices=("bench", "publish", "list"))
    parser.add_argument("--build", type=Path, default=Path("build"), help="holds bench/ and tune/")
    parser.add_argument("--out", type=Path, help="stands for both of those folders")
    parser.add_argument("--root", type=Path, default=Path(), help="holds datasets/ and results/")
    parser.add_argument("--trikern", type=Path, help="the command, if not BUILD/trikern")
    parser.add_argument("--mode", choices=MODES, default="quick")
    parser.add_argument("--only", default="", help="names of experiments")
    parser.add_argument("--cap", default="", help="seconds after which any call is stopped")
    parser.add_argument("--verify", default="", help="arguments for trikern verify")
    return parser.parse_args()


def output_fault() -> str:
    """Why standard output takes no more, or "". What it did not take is dropped."""
    try:
        sys.stdout.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return f"standard output: cannot be written: {error.strerror}"
    return ""


def main() -> int:
    arguments = read_arguments()
    root, build, out = arguments.root, arguments.build, arguments.out
    written = (out, out) if out else (build / "bench", build / "tune")
    folders = Folders(root / "datasets", *written, root / "results", root / "plots")
    speaker = "trikern" if out else arguments.command
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(line_buffering=True, errors="replace")
    try:
        with reading(folders.bench):
            if arguments.command == "publish":
                publish(folders)
            elif arguments.command == "list":
                list_experiments(folders)
            else:
                trikern = Trikern(arguments.trikern or build / "trikern")
                mode = MODES[arguments.mode]
                if arguments.cap:
                    mode = replace(mode, cap=seconds("CAP", arguments.cap))
                bench(folders, trikern, mode, arguments.only, arguments.verify.split())
    except RunError as error:
        print(f"{speaker}: {output_fault() or error}", file=sys.stderr)
        return error.status
    except KeyboardInterrupt:
        advice = "; the same command resumes it" if arguments.mode == "full" else ""
        print(f"{speaker}: interrupted{advice}", file=sys.stderr)
        return INTERRUPTED
    return 0


sys.exit(main())
