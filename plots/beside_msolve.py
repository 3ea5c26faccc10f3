"""Another name for `python3 -m harness.experiments.beside_msolve`."""

import runpy

if __name__ == "__main__":
    runpy.run_module("harness.experiments.beside_msolve", run_name="__main__")
