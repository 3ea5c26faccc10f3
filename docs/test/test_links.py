"""Each relative link of the manual leads to a file and a heading, and the index lists each page."""

import re
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INDEX = ROOT / "docs/README.md"
MANUAL = sorted((ROOT / "docs").rglob("*.md"))


def prose(page):
    """The page without its blocks of code."""
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.MULTILINE | re.DOTALL)


def anchors(page):
    """As GitHub makes them from the headings; a repeated one gets a number."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    names = [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
    repeats = [names[:i].count(name) for i, name in enumerate(names)]
    return [f"{name}-{n}" if n else name for name, n in zip(names, repeats, strict=True)]


def links(page):
    """For each relative link: its text, the file that it names, and its anchor."""
    text = re.sub(r"(`+).+?\1", "", prose(page))
    for link in re.findall(r"\]\(([^)\s]+)\)", text):
        name, _, anchor = link.partition("#")
        if ":" not in name:
            yield link, (page.parent / name).resolve() if name else page, anchor


def broken(page):
    return [
        link
        for link, target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]


class Links(unittest.TestCase):
    def test_each_link_leads_somewhere(self):
        pages = [ROOT / "README.md", ROOT / "datasets/README.md", *MANUAL]
        faults = [f"{page.relative_to(ROOT)}: {link}" for page in pages for link in broken(page)]
        self.assertEqual(faults, [])

    def test_the_index_lists_each_page(self):
        listed = {INDEX, *(target for _, target, _ in links(INDEX))}
        self.assertEqual([page.name for page in MANUAL if page not in listed], [])

    def test_broken_links_are_found(self):
        with tempfile.TemporaryDirectory() as folder:
            page = Path(folder) / "page.md"
            page.write_text(
                "# F_p(t), `run`\n```sh\n# code\n```\n"
                "[a](#f_pt-run) [`b`](page.md) `f[x](y)` [c](https://example.org/#none)\n"
                "[d](gone.md) [e](page.md#gone) [f](#code)\n"
            )
            self.assertEqual(broken(page), ["gone.md", "page.md#gone", "#code"])


if __name__ == "__main__":
    unittest.main()
