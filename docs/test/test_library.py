"""The programs of the pages on the library print what those say, with only the public headers."""

import re
import shutil
import tempfile
import unittest
from pathlib import Path

from toolchain import BUILD, ROOT, TOOLS, blocks, link, output_of

HEADERS = sorted((ROOT / "kernels").glob("trikern*.h"))
STANDARDS = {"c": "-std=c99", "c++": "-std=c++11"}


class Library(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for header in HEADERS:
            shutil.copy(header, self.folder)

    def printed_by(self, language, source):
        text, built = self.folder / "example.txt", self.folder / "example.o"
        text.write_text(source)
        options = [STANDARDS[language], "-pedantic", "-O0", "-I", self.folder, "-x", language]
        output_of(*TOOLS[language], *options, "-c", text, "-o", built)
        libraries = [BUILD / "libtrikern.a", *TOOLS["kernel-libs"]]
        return output_of(link(language, self.folder / "example", built, *libraries))

    def test_each_example_prints_what_follows_it(self):
        for page in "guide/library.md", "guide/library-factors.md", "guide/library-systems.md":
            examples = list(zip(blocks(page, "c"), blocks(page, "text"), strict=True))
            self.assertGreater(len(examples), 1)
            for number, (source, printed) in enumerate(examples, 1):
                with self.subTest(page=page, example=number):
                    self.assertEqual(self.printed_by("c", source), printed)

    def test_each_header_stands_alone_and_each_function_links_from_cpp(self):
        for header in HEADERS:
            names = re.findall(r"^(?!typedef)\w[\w *]*\b(tri_\w+)\(", header.read_text(), re.M)
            self.assertGreater(len(names), 10)
            addresses = ", ".join(f"(function){name}" for name in names)
            source = f"""#include <{header.name}>
                #include <cstdio>
                typedef void (*function)();
                function all[] = {{{addresses}}};
                int main() {{ std::printf("%zu", sizeof all / sizeof *all); }}
            """
            self.assertEqual(self.printed_by("c++", source), str(len(names)))


if __name__ == "__main__":
    unittest.main()
