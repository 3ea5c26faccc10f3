"""Checks that modules depend one way, by what each file includes.

The order of the library's modules is that of their table in docs/developing/architecture.md. Its public
headers stand above them all. The tests of kernels/ may include anything.
"""

import argparse
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path

PAGE = "docs/developing/architecture.md"
INCLUDE = re.compile(r'\s*#\s*include\s*["<]([^">]+)')
SOURCES = {".c", ".h", ".cpp", ".hpp"}
PUBLIC = "the public headers"


def listed_modules(root: Path) -> list[str]:
    table = (root / PAGE).read_text().partition("| Module |")[2].partition("\n\n")[0]
    return re.findall(r"^\| `(\w+)` \|", table, re.MULTILINE)


def part_of(path: Path) -> str:
    """The module of a file in the library, and otherwise its folder at the root."""
    if path.parts[0] != "kernels":
        return f"{path.parts[0]}/"
    return path.parts[1] if len(path.parts) > 2 else PUBLIC


def includes(root: Path, path: Path) -> Iterator[tuple[int, Path]]:
    """The line and the file of each include that the compiler finds within the tree."""
    for number, line in enumerate((root / path).read_text().splitlines(), 1):
        if match := INCLUDE.match(line):
            places = (root / folder / match[1] for folder in (path.parent, ".", "kernels"))
            if found := next((place for place in places if place.is_file()), None):
                yield number, Path(os.path.relpath(found, root))


def faults(root: Path) -> Iterator[str]:
    order = [PUBLIC, *listed_modules(root)]
    allowed = {part: order[: i + 1] for i, part in enumerate(order)}
    allowed["reference/"] = ["reference/"]
    library = [path.relative_to(root) for path in root.glob("kernels/**/*")]
    files = [path for path in library if "test" not in path.parts]
    files += [path.relative_to(root) for path in root.glob("reference/**/*")]
    files = sorted(path for path in files if path.suffix in SOURCES)

    present = {part_of(path) for path in files}
    for part in sorted(present - set(allowed)):
        yield f"{PAGE}: the table of modules lacks {part}"
    for part in sorted(set(order[1:]) - present):
        yield f"{PAGE}: there is no module {part}"
    for path in files:
        part = part_of(path)
        for number, header in includes(root, path) if part in allowed else ():
            if part_of(header) not in allowed[part]:
                yield f"{path}:{number}: {part} may not include {header}; see {PAGE}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("root", nargs="?", type=Path, default=Path(__file__).resolve().parents[1])
    found = list(faults(parser.parse_args().root))
    for fault in found:
        print(fault, file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
