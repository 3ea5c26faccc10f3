"""The command line behind `trikern experiments`, `make bench` and `make publish`."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from harness.experiments.commands import Folders, Study, bench, list_experiments, publish, redraw
from harness.experiments.measure import MODES, Mode
from harness.scripts.command import Trikern
from harness.scripts.ending import conduct
from harness.scripts.files import RunError, protect, reading, seconds


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python3 -m harness.experiments", description=__doc__)
    parser.add_argument("files", type=Path, nargs="*", help="the user's own experiments")
    for action in ("list", "redraw", "publish", "full", "trial"):
        parser.add_argument(f"--{action}", action="store_true")
    parser.add_argument("--build", type=Path, help="holds bench/ and tune/, in place of --out")
    parser.add_argument("--out", type=Path, default=Path("trikern-experiments"))
    parser.add_argument("--root", type=Path, default=Path(), help="holds datasets/ and results/")
    parser.add_argument("--trikern", type=Path, default=Path("build/trikern"), help="the command")
    parser.add_argument("--plugin", type=Path, action="append", default=[])
    parser.add_argument("--only", action="append", default=[], help="names of experiments")
    parser.add_argument("--cap", default="", help="seconds after which any call is stopped")
    parser.add_argument("--verify", default="", help="arguments for trikern verify")
    return parser.parse_args()


def mode_of(arguments: argparse.Namespace) -> Mode:
    if arguments.full and arguments.trial:
        raise RunError("--full and --trial exclude each other")
    mode = MODES["full" if arguments.full else "trial" if arguments.trial else "quick"]
    option = "CAP" if arguments.build else "--cap"
    return replace(mode, cap=seconds(option, arguments.cap)) if arguments.cap else mode


def work(arguments: argparse.Namespace) -> None:
    root, build, out = arguments.root, arguments.build, arguments.out
    written = (build / "bench", build / "tune") if build else (out, out)
    folders = Folders(root / "datasets", *written, root / "results", root / "plots")
    mode = mode_of(arguments)
    protect(*arguments.files, *arguments.plugin)
    with reading(folders.bench):
        study = Study(folders, arguments.files)
        if arguments.publish:
            publish(study)
        elif arguments.list:
            list_experiments(study)
        elif arguments.redraw:
            redraw(study)
        else:
            trikern = Trikern(arguments.trikern, arguments.plugin)
            bench(study, trikern, mode, ",".join(arguments.only), arguments.verify.split())


def main() -> int:
    arguments = read_arguments()
    speaker = "publish" if arguments.publish else "bench" if arguments.build else "trikern"
    return conduct(lambda: work(arguments), speaker)


sys.exit(main())
