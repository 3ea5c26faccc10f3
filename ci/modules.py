"""Checks that modules depend one way, by what each file includes.

The order of the library's modules is that of their table in docs/developing/architecture.md. Its
public headers stand above them all. The harness has its own table, in docs/developing/harness.md.
The command in cli/ sees only the public headers of the library. Tests may include anything.
"""

import argparse
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path

PAGE = "docs/developing/architecture.md"
HARNESS_PAGE = "docs/developing/harness.md"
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


def harness_rows(root: Path) -> dict[str, int]:
    """The row of each folder in the harness's table. The engine is the folder "."."""
    table = (root / HARNESS_PAGE).read_text().partition("| Folder |")[2].partition("\n\n")[0]
    cells = re.findall(r"^\| (`.*?) \|", table, re.MULTILINE)
    return {name: row for row, cell in enumerate(cells) for name in re.findall("`(.+?)`", cell)}


def harness_folder(path: Path) -> str:
    return path.parts[1] if len(path.parts) > 2 else "."


def harness_may_include(rows: dict[str, int], path: Path, header: Path) -> bool:
    folder = harness_folder(path)
    if header.parts[0] == "harness":
        other = harness_folder(header)
        return other == folder or rows.get(other, len(rows)) < rows[folder]
    if folder == "support" and path.suffix == ".h":
        return part_of(header) == PUBLIC
    return header.parts[0] != "cli"


def harness_faults(root: Path) -> Iterator[str]:
    rows = harness_rows(root)
    files = (path.relative_to(root) for path in root.glob("harness/**/*"))
    sources = sorted(path for path in files if path.suffix in SOURCES and "test" not in path.parts)
    for folder in sorted({harness_folder(path) for path in sources} - set(rows)):
        yield f"{HARNESS_PAGE}: the table of folders lacks {folder}"
    for path in (path for path in sources if harness_folder(path) in rows):
        for number, header in includes(root, path):
            if not harness_may_include(rows, path, header):
                yield f"{path}:{number}: {path.parent} may not include {header}; see {HARNESS_PAGE}"


def inner_headers(root: Path, path: Path, seen: set[Path]) -> Iterator[Path]:
    """The headers that are not for cli/, among this one and all that it brings along."""
    if path in seen:
        return
    seen.add(path)
    if part_of(path) in ("cli/", "harness/"):
        for _, header in includes(root, path):
            yield from inner_headers(root, header, seen)
    elif part_of(path) != PUBLIC:
        yield path


def cli_faults(root: Path) -> Iterator[str]:
    files = (path.relative_to(root) for path in root.glob("cli/**/*"))
    for path in sorted(p for p in files if p.suffix in SOURCES and "test" not in p.parts):
        for number, header in includes(root, path):
            inner = next(inner_headers(root, header, set()), None)
            if inner and header.parts[0] != "cli":
                through = "" if inner == header else f", which {header} brings"
                yield f"{path}:{number}: cli/ may not include {inner}{through}; see {PAGE}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("root", nargs="?", type=Path, default=Path(__file__).resolve().parents[1])
    root = parser.parse_args().root
    found = [*faults(root), *harness_faults(root), *cli_faults(root)]
    for fault in found:
        print(fault, file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
