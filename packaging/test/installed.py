"""The `package` stage of CI: make install, uninstall, dist and deb, on a finished build.

The name keeps it out of `make check`, which also runs with sanitizers and without git.
"""

import os
import re
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MAKE = shlex.split(os.environ.get("MAKE", "make"))
PROGRAM = """
#include <trikern_flint.h>
int main(void)
{
    tri_ctx *ctx;
    tri_field *field;
    nmod_poly_t a;
    nmod_poly_init(a, 7);
    nmod_poly_set_str(a, "2 7  3 1");
    if (tri_ctx_new(&ctx, TRI_ISA_AUTO) || tri_ctx_set_threads(ctx, 2) ||
        tri_field_new(&field, ctx, 7) || tri_nmod_poly_mul(a, a, a, field))
        return 1;
    nmod_poly_print_pretty(a, "x");
}
"""


def run(*command, cwd=ROOT, status=0, **environment):
    """The output of a success, or the complaint of a failure."""
    env = os.environ | {"LDCONFIG": "true"} | environment
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True)
    if done.returncode != status:
        raise AssertionError(f"{command}: status {done.returncode}\n{done.stdout}{done.stderr}")
    return done.stderr if status else done.stdout


def make(*arguments, **options):
    return run(*MAKE, "--silent", *arguments, **options)


def contents(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*")}


def scratch():
    return tempfile.TemporaryDirectory()


class Installed(unittest.TestCase):
    """Staged in DESTDIR, then moved to a PREFIX with a space in it."""

    @classmethod
    def setUpClass(cls):
        folder = Path(cls.enterClassContext(scratch()))
        cls.prefix, cls.home = folder / "the prefix", folder / "home"
        make("install", f"PREFIX={cls.prefix}", f"DESTDIR={folder}/the stage")
        assert not cls.prefix.exists()
        Path(f"{folder}/the stage{cls.prefix}").rename(cls.prefix)
        cls.home.mkdir()

    def trikern(self, *arguments):
        return run(self.prefix / "bin/trikern", *arguments, cwd=self.home)

    def flags(self, *options):
        path = self.prefix / "lib/pkgconfig"
        return shlex.split(run("pkg-config", *options, "trikern", PKG_CONFIG_PATH=path))

    def test_the_command_works_and_writes_only_where_it_is_run(self):
        before = contents(self.prefix)
        self.assertIn("4 real", self.trikern("solve", "-e", "x^2+y^2=4", "-e", "xy=1"))
        self.assertIn("mul/tft", self.trikern("bench", "mul/tft/p:17/n:4", "--rounds=1"))
        said = self.trikern("experiments", "--only=reduction", "--trial", "--verify=reduce")
        self.assertIn(" passed, 0 failed", said)
        written = contents(self.home / "trikern-experiments")
        self.assertLessEqual({"report.html", "reduction.svg", "reduction.json"}, written)
        self.assertEqual(contents(self.prefix), before)

    def test_a_program_links_to_either_library(self):
        (self.home / "main.c").write_text(PROGRAM)
        shared = [*self.flags("--libs"), f"-Wl,-rpath,{self.prefix}/lib"]
        static = self.flags("--libs", "--static")
        static[static.index("-ltrikern")] = "-l:libtrikern.a"
        for libraries, needed in (shared, ["libtrikern.so.0"]), (static, []):
            run("cc", "main.c", *self.flags("--cflags"), *libraries, cwd=self.home)
            self.assertEqual(run("./a.out", cwd=self.home), "x^2+6*x+2")
            dynamic = run("readelf", "-d", self.home / "a.out")
            self.assertEqual(re.findall(r"\[(libtrikern.*)\]", dynamic), needed)
        self.assertEqual(self.flags("--modversion"), self.trikern("--version").split()[1:2])

    def test_cmake_builds_the_example_with_either_library(self):
        example, built = self.prefix / "share/doc/trikern/example", self.home / "built"
        run("cmake", "-S", example, "-B", built, f"-DCMAKE_PREFIX_PATH={self.prefix}")
        run("cmake", "--build", built)
        for name, needed in ("intersect", ["libtrikern.so.0"]), ("intersect_static", []):
            self.assertEqual(
                run(built / name, "x^2=4, y=x^2-x, 2x=y+2"), "x = 2.000000, y = 2.000000\n"
            )
            dynamic = run("readelf", "-d", built / name)
            self.assertEqual(re.findall(r"\[(libtrikern.*)\]", dynamic), needed)

    def test_cmake_refuses_a_later_version(self):
        source = self.home / "later"
        source.mkdir()
        (source / "CMakeLists.txt").write_text(
            "cmake_minimum_required(VERSION 3.16)\nproject(later NONE)\n"
            "find_package(trikern 0.999 REQUIRED)\n"
        )
        prefix = f"-DCMAKE_PREFIX_PATH={self.prefix}"
        said = run("cmake", "-S", source, "-B", source / "built", prefix, status=1)
        self.assertIn("considered but not accepted", said)

    def test_the_libraries_export_what_the_headers_declare_and_no_more(self):
        # The header for plug-ins defines its functions itself.
        headers = (self.prefix / "include").iterdir()
        includes = [f"-include{path}" for path in headers if path.name != "trikern_plugin.h"]
        text = run("cc", "-E", *self.flags("--cflags"), *includes, "-xc", "/dev/null")
        declared = set(re.findall(r"\b(tri_\w+)\(", re.sub(r"typedef[^;]*;", "", text)))
        self.assertIn("tri_ctx_new", declared)
        for table, name in ("--dynamic", "libtrikern.so"), ("--extern-only", "libtrikern.a"):
            symbols = run("nm", table, "--defined-only", self.prefix / "lib" / name)
            self.assertEqual(set(re.findall(r"^\w+ \w (\S+)", symbols, re.M)), declared, name)

    def test_the_manual_page_is_sound(self):
        page = self.prefix / "share/man/man1/trikern.1"
        said = subprocess.getoutput(shlex.join(["groff", "-man", "-ww", "-z", "-Tutf8", str(page)]))
        self.assertEqual(said, "")

    def test_the_links_of_the_manual_lead_somewhere(self):
        docs = self.prefix / "share/doc/trikern"
        for page in docs / "README.md", *docs.glob("docs/*/*.md"):
            for target in re.findall(
                r"\]\(([\w./-]+\.md|[\w./-]*/trikern\w*\.h)", page.read_text()
            ):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")


class Targets(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(scratch()))

    def test_uninstall_leaves_what_was_there_and_nothing_else(self):
        (self.folder / "usr/share/man/man1").mkdir(parents=True)
        (self.folder / "usr/share/other").touch()
        before = contents(self.folder)
        where = f"DESTDIR={self.folder}", "PREFIX=/usr"
        make("install", *where, "BINDIR=/opt/my tools", "LIBDIR=/usr/lib64")
        self.assertIn("usr/lib64/pkgconfig/trikern.pc", contents(self.folder))
        listed = run(self.folder / "opt/my tools/trikern", "experiments", "--list", cwd="/")
        self.assertIn("fft-vs-tft", listed)
        make("install", *where)
        self.assertNotIn("usr/lib64", contents(self.folder))
        make("uninstall", *where)
        self.assertEqual(contents(self.folder), before)
        self.assertIn("put nothing under", make("uninstall", *where, status=2))

    def test_a_bad_folder_is_refused_before_anything_is_written(self):
        (self.folder / "file").touch()
        for setting, cause in (
            ("PREFIX=relative", "not an absolute path"),
            ("LIBDIR=/it's", "cannot take a quote"),
            ("MANDIR=/file/man", "cannot write there"),
        ):
            self.assertIn(cause, make("install", f"DESTDIR={self.folder}", setting, status=2))
        self.assertEqual(contents(self.folder), {"file"})

    @unittest.skipUnless((ROOT / ".git").exists(), "it needs a git checkout")
    def test_dist_holds_the_tree_and_knows_its_commit(self):
        run("tar", "-xf", make("dist").split()[-1], "-C", self.folder)
        (tree,) = self.folder.iterdir()
        files = {name for name in contents(tree) if (tree / name).is_file()}
        tracked = {name for name in run("git", "ls-files").splitlines() if (ROOT / name).exists()}
        self.assertEqual(files, tracked | {".commit"})
        make("generated", "build/obj/harness/support/machine.o", cwd=tree)
        commit = run("git", "rev-parse", "--short=12", "HEAD").strip()
        self.assertIn(f'"{commit}', (tree / "build/generated/commit.h").read_text())
        self.assertIn("needs a git checkout", make("dist", cwd=tree, status=2))

    @unittest.skipIf("FLINT_PREFIX" in os.environ, "a package takes the FLINT of Debian")
    def test_deb(self):
        package = make("deb").split()[-1]
        depends = run("dpkg-deb", "--field", package, "Depends")
        for name in "libflint", "libntl", "libgomp", "python3", "gnuplot":
            self.assertIn(name, depends)
        run("dpkg-deb", "--extract", package, self.folder)
        for pattern in (
            "lib/*/libtrikern.so.0",
            "lib/*/libtrikern.a",
            "lib/*/pkgconfig/trikern.pc",
            "lib/*/cmake/trikern/trikernConfig.cmake",
            "include/trikern.h",
            "share/man/man1/trikern.1.gz",
            "share/bash-completion/completions/trikern",
            "share/doc/trikern/copyright",
        ):
            self.assertTrue(
                any(path.exists() for path in self.folder.glob(f"usr/{pattern}")), pattern
            )
        listed = run(self.folder / "usr/bin/trikern", "experiments", "--list", cwd="/")
        self.assertIn("fft-vs-tft", listed)


if __name__ == "__main__":
    unittest.main()
