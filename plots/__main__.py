"""The command line behind `make bench`, `make publish` and `trikern experiments`."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from plots.commands import Folders, bench, list_experiments, publish
from plots.ending import conduct
from plots.files import reading, seconds
from plots.measure import MODES, Trikern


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


def main() -> int:
    arguments = read_arguments()
    root, build, out = arguments.root, arguments.build, arguments.out
    written = (out, out) if out else (build / "bench", build / "tune")
    folders = Folders(root / "datasets", *written, root / "results", root / "plots")
    speaker = "trikern" if out else arguments.command

    def work() -> None:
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

    return conduct(work, speaker)


sys.exit(main())
