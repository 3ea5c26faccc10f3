"""Plug-ins that are right, wrong, broken or badly registered, as the command meets them."""

import csv
import json
import os
import re
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
TRIKERN = Path(os.environ.get("TRIKERN", "build/trikern")).resolve()
TOOLS = {
    name: words
    for name, *words in map(shlex.split, (TRIKERN.parent / "toolchain").read_text().split(" | "))
}
BRIEFLY = ("--rounds=2", "--min-time=0")

PRELUDE = """
#include <stdlib.h>
#include <trikern_plugin.h>
#include <unistd.h>

#define MUL(name) static void name(uint64_t *out, const uint64_t *a, size_t na, \\
                                   const uint64_t *b, size_t nb, uint64_t p)
MUL(right)
{
    for (size_t k = 0; k < na + nb - 1; k++)
        out[k] = 0;
    for (size_t i = 0; i < na; i++)
        for (size_t j = 0; j < nb; j++)
            out[i + j] = (out[i + j] + (__uint128_t)a[i] * b[j]) % p;
}

static void copy(tri_call *c)
{
    for (size_t i = 0; i < c->in[0].length; i++)
        c->out[0].at[i] = c->in[0].at[i];
}

static void generate(tri_call *c)
{
    tri_add_input(c, tri_call_size(c, "n"));
    tri_add_output(c, tri_call_size(c, "n"));
}

static void nothing(tri_call *c) {}
"""

# Each is done after a right product, once the first factor has six coefficients.
MISDEEDS = {
    "wrong": ("out[0] = (out[0] + 1) % p", "entry 0 of part 0 of the answer is"),
    "unreduced": ("out[1] += p", "left entry 1 of output 0 (product) unreduced"),
    "after": ("out[na + nb - 1] = 0", "wrote past the end of output 0 (product)"),
    "before": ("out[-1] = 0", "wrote before the start of output 0"),
    "input": ("((uint64_t *)b)[0] ^= 1", "changed entry 0 of input 1 (b)"),
    "crash": ("*(volatile int *)8 = 0", "it crashed with SIGSEGV"),
    "abort": ("abort()", "it crashed with SIGABRT"),
    "exit": ("exit(0)", "it called exit"),
    "vanish": ("_exit(0)", "its process ended with the status 0"),
    "hang": ("for (;;) pause()", "it gave no answer within 0.3 s"),
}


class PluginTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterClassContext(tempfile.TemporaryDirectory()))

    def compile(self, name, *inputs, language="c", include=ROOT / "kernels"):
        flags = ["-shared", "-fPIC", "-O1", "-w", "-fvisibility=hidden", f"-I{include}"]
        command = [TOOLS[language][0], *flags, "-x", language, *inputs, "-o", self.folder / name]
        done = subprocess.run(command, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stderr)
        return name

    def plugin(self, body, code="", name="my.so", *flags, **options):
        source = self.folder / "source"
        source.write_text(f"{PRELUDE}\n{code}\nTRI_PLUGIN(r) {{ {body}; }}\n")
        return self.compile(name, source, *flags, **options)

    def run_line(self, line, status=0, **environment):
        """Standard output, then standard error, of a shell's line."""
        clean = {name: value for name, value in os.environ.items() if "TRIKERN_" not in name}
        clean["PATH"] = f"{TRIKERN.parent}:{clean['PATH']}"
        done = subprocess.run(
            ["sh", "-c", line],
            cwd=self.folder,
            env=clean | environment,
            capture_output=True,
            text=True,
            timeout=300,
        )
        self.assertEqual(done.returncode, status, f"{line}\n{done.stdout}{done.stderr}")
        self.assertLessEqual(len(done.stderr.splitlines()), 1, done.stderr)
        return done.stdout + done.stderr

    def trikern(self, command, *arguments, status=0, plugin="my.so", **environment):
        line = shlex.join(["trikern", command, "--plugin", plugin, *arguments])
        return self.run_line(line, status, **environment)


class EveryOperation(PluginTest):
    def forms(self):
        """The arrays of each operation that takes a plug-in, as `list -v` names them."""
        pattern = (
            r"^# ([\w-]+):.*\n(?:#   .*\n)*?"
            r"#   for a plug-in: (?:a set; )?inputs: (.*?); outputs: (.*?)(?:; sizes: (.*))?$"
        )
        return set(re.findall(pattern, self.run_line("trikern list -v"), re.MULTILINE))

    def test_the_manual_has_the_arrays_of_each(self):
        page = (ROOT / "docs/guide/plugins.md").read_text().partition("## The arrays")[2]
        rows = [[cell.strip(" `") for cell in line.split("|")[1:5]] for line in page.splitlines()]
        listed = {(row[0], row[1] or "none", *row[2:]) for row in rows if len(row) == 4}
        headings = {row for row in listed if row[0] in ("operation", "---")}
        self.assertEqual(listed - headings, self.forms())

    def test_a_right_kernel_passes_and_a_wrong_one_fails(self):
        names = "algebra bivariate compose decompose_ideals decompose_points euclid factor"
        names += " field multivariate padic poly tower tower_gcd"
        sources = [ROOT / f"reference/{name}.c" for name in names.split()]
        kernels = Path(__file__).with_name("every_operation.inc")
        self.compile("my.so", f"-I{ROOT}", kernels, *sources, "-lgmp")
        operations = {form[0] for form in self.forms()}
        self.assertGreater(len(operations), 40)
        for verdict, status, spoil in ("right", 0, {}), ("WRONG", 1, {"SPOIL": "1"}):
            found = set()
            for pattern in "*", *sorted(operations):
                if pattern in found:  # a short run may have drawn only cases that were declined
                    continue
                effort = "--effort=0.08" if pattern == "*" else "--effort=1"
                said = self.trikern("verify", f"{pattern}/theirs", effort, status=status, **spoil)
                found |= set(re.findall(rf"^([\w-]+) +[1-9]\d* {verdict}$", said, re.MULTILINE))
                self.assertNotRegex(said, r"(?m)^0 passed, 0 failed|gave no answer")


class Failures(PluginTest):
    def misbehaving(self, name="my.so"):
        code = "\n".join(
            f"MUL(my_{deed}) {{ right(out, a, na, b, nb, p); if (na > 5) {{ {text}; }} }}"
            for deed, (text, _) in MISDEEDS.items()
        )
        body = "; ".join(f'tri_register_mul(r, "{deed}", my_{deed})' for deed in MISDEEDS)
        return self.plugin(body, code, name)

    def test_verify_shrinks_each_and_repeats_it(self):
        plugin = self.misbehaving("it's mine.so")
        for deed, (_, fault) in MISDEEDS.items():
            with self.subTest(deed):
                limit = ["--limit=0.3"] if deed == "hang" else []
                case = f"mul/{deed}/p:101/n:9/m:2"
                said = self.trikern("verify", case, *limit, status=1, plugin=plugin)
                self.assertRegex(said, rf"FAILED {case} on \w+: {re.escape(fault)}")
                self.assertIn(f"shrunk to mul/{deed}/p:101/n:6: {fault}", said)
                again = self.run_line(re.search("repeat: (.*)", said)[1], status=1)
                self.assertIn(fault, again)
                self.assertIn("0 passed, 1 failed", again)

    def test_bench_times_none_and_keeps_its_rows(self):
        self.misbehaving()
        for deed, (_, fault) in MISDEEDS.items():
            if deed == "vanish":  # nothing within a process can see _exit
                continue
            with self.subTest(deed):
                limit = ["--limit=0.3"] if deed == "hang" else []
                arguments = f"mul/{deed}/n:5,6", *BRIEFLY, "--out", f"{deed}.csv", *limit
                line = self.trikern("bench", *arguments, status=1).splitlines()[-1]
                self.assertIn(f"mul/{deed}/p:962592769/n:6", line)
                self.assertIn(fault, line)
                self.assertFalse((self.folder / f"{deed}.csv").exists())
                self.assertIn("/n:5,", (self.folder / f"{deed}.csv.partial").read_text())

    def test_a_call_must_do_its_own_work(self):
        code = """
            static void ahead(tri_call *c) {
                right(c->out[0].at, c->in[0].at, 3, c->in[1].at, 3, 7);
            }
            static void once(tri_call *c) { if (!c->state) ahead(c); c->state = c; }
            static void none(tri_call *c) { c->no_answer = true; }
            static void longer(tri_call *c) { ahead(c); c->out[0].length++; }
            static void curious(tri_call *c) { tri_call_size(c, "rows"); }"""
        names = "once", "none", "longer", "curious"
        body = "".join(f'tri_register(r, "mul", "{name}", {name});' for name in names)
        self.plugin(body + 'tri_register(r, "mul", "idle", nothing)->prepare = ahead', code)
        for name, fault in (
            ("idle", "left entry 0 of output 0 (product) unwritten"),
            ("once", "in a repeated call, left entry 0"),
            ("none", "set no_answer"),
            ("longer", "a length past its end"),
            ("curious", "asks for the size 'rows'"),
        ):
            self.assertIn(fault, self.trikern("verify", f"mul/{name}/p:7/n:3", status=1))

    def test_an_exception_is_its_failure(self):
        code = '#include <stdexcept>\nMUL(thrower) { throw std::domain_error("no luck"); }'
        self.plugin('tri_register_mul(r, "x", thrower)', code, language="c++")
        for command in "verify", "bench":
            said = self.trikern(command, "mul/x/p:7/n:1", status=1)
            self.assertIn("it threw an exception: no luck", said)

    def test_a_failure_in_another_hook_names_the_hook(self):
        code = "static void bad(tri_call *c) { abort(); }"
        own = 'tri_plugin_operation *o = tri_register_operation(r, "op", "", generate, copy);'
        own += 'tri_register_key(r, o, "n", 0, 9);'
        own += 'tri_variant *v = tri_register(r, "op", "x", copy);'
        for member, hook in (
            ("v->prepare", "its hook `prepare`"),
            ("v->release", "its hook `release`"),
            ("v->declines", "its hook `declines`"),
            ("o->generate", "its generator"),
            ("o->reference", "its reference"),
        ):
            self.plugin(f"{own} {member} = (void *)bad", code)
            for command in "verify", "bench":
                said = self.trikern(command, "op/x/p:7/n:2", status=1)
                self.assertIn(f"{hook} crashed with SIGABRT", said)


class Uses(PluginTest):
    def test_declining_and_untimed_preparation(self):
        code = """
            static const char *small(const tri_call *c) { return c->p > 7 ? "too, large" : NULL; }
            static void slow(tri_call *c) { usleep(200000); c->state = c; }
            static void run(tri_call *c) { if (c->state) tri_run_mul_kernel(c); }"""
        body = 'tri_variant *v = tri_register_mul(r, "x", right);'
        self.plugin(body + "v->declines = small; v->prepare = slow; v->run = run", code)
        self.assertIn("too, large\n0 passed", self.trikern("verify", "mul/x/p:11/n:2"))
        said = self.trikern("bench", "mul/x/p:7,11/n:2", *BRIEFLY, "--format=csv")
        timed, declined = csv.DictReader(said.splitlines())
        self.assertLess(float(timed["min_ns"]), 200e6)
        self.assertEqual((declined["p"], declined["note"]), ("11", "too, large"))

    def test_ours_stay_as_they_are_and_patterns_may_come_first(self):
        self.plugin('tri_register(r, "project", "x", nothing); tri_register_mul(r, "x", right)')
        self.trikern("verify", "project/auto/p:101/d:5/f:9")
        (self.folder / "cases").write_text("mul/x/p:7/n:2")
        line = "trikern bench --cases cases --plugin my.so --plugin ./my.so --out - --min-time 0"
        report = json.loads(self.run_line(line))
        self.assertEqual(report["context"]["plugins"], ["my.so"])
        self.assertEqual(report["benchmarks"][0]["name"], "mul/x/p:7/n:2")

    def test_threads_of_its_own(self):
        code = """MUL(shared) {
            _Pragma("omp parallel num_threads(2)") _Pragma("omp single")
            right(out, a, na, b, nb, p);
        }"""
        self.plugin('tri_register_mul(r, "x", shared)', code, "my.so", "-fopenmp")
        self.trikern("verify", "mul/[ax]*/p:7/n:3000/m:9", "--cutoffs=random", "--effort=2")

    def test_a_check_in_place_of_a_reference(self):
        code = """
            static void pose(tri_call *c) {
                const size_t n = tri_call_size(c, "n");
                tri_add_input(c, n)[tri_draw_below(c, n)] = 0;
                tri_add_output(c, 1);
            }
            static const char *odd(const tri_call *c) { return c->p == 2 ? "p is even" : NULL; }
            static const char *check(const tri_call *c) {
                const uint64_t i = c->out[0].at[0];
                return i < c->in[0].length && !c->in[0].at[i] ? NULL : "that is no zero";
            }
            static void last(tri_call *c) {
                for (size_t i = 0; i < c->in[0].length; i++)
                    if (!c->in[0].at[i]) c->out[0].at[0] = i;
            }
            static void guess(tri_call *c) { c->out[0].at[0] = 0; }"""
        self.plugin(
            'tri_plugin_operation *o = tri_register_operation(r, "zero", "", pose, NULL);'
            'o->check = check; o->declines = odd; tri_register_key(r, o, "n", 1, 99);'
            'tri_register(r, "zero", "last", last)',
            code,
        )
        self.plugin('tri_register(r, "zero", "guess", guess)', code, "more.so")
        self.assertIn("40 passed, 0 failed", self.trikern("verify", "zero", "--effort=0.2"))
        said = self.trikern("verify", "--plugin=more.so", "zero/guess", "--effort=0.2", status=1)
        self.assertIn("that is no zero", self.run_line(re.search("repeat: (.*)", said)[1], 1))
        self.assertIn("p is even", self.trikern("bench", "zero/last/p:2/n:3", status=3))

    def test_a_cut_off_is_verified_tuned_and_obeyed(self):
        """With BREAK, the second variant is wrong just at the guess."""
        code = """
            static void spin(size_t n) { for (volatile size_t i = 0; i < 20 * n; i++) continue; }
            static void low(tri_call *c) { spin(4 * c->in[0].length); copy(c); }
            static void high(tri_call *c) {
                spin(800);
                if (!getenv("BREAK") || c->in[0].length != 77) copy(c);
            }"""
        self.plugin(
            'tri_register_key(r, tri_register_operation(r, "op", "", generate, copy), "n", 0, 9);'
            'tri_register(r, "op", "low", low); tri_register(r, "op", "high", high);'
            'tri_register_cutoff(r, "op", "best", "low", "high", "n", 77)',
            code,
        )
        said = self.trikern("verify", "op/best", status=1, BREAK="1")
        self.assertRegex(said, r"FAILED op/best/p:\d+/n:77 ")

        self.trikern("tune", "--kinds=fft30", "--seconds=2", "--out=rules")
        rules = (self.folder / "rules").read_text()
        self.assertRegex(rules, r"cutoff op/best low high\n +fft30 low")
        rules = re.sub("fft30 .*", "fft30 low 78 high", rules)
        (self.folder / "rules").write_text(rules)
        loaded = {"TRIKERN_CUTOFFS": "rules"}
        self.assertRegex(
            self.trikern("cutoffs", **loaded), r"op/best .*\n +fft30 +file +low 78 high"
        )
        self.trikern("verify", "op/best/p:962592769/n:77", BREAK="1", **loaded)
        self.trikern("verify", "op/best/p:101/n:77", status=1, BREAK="1", **loaded)

        self.assertNotIn("warning", self.run_line("trikern machine", **loaded))
        self.assertIn("would be lost", self.run_line("trikern tune mul --out rules", status=2))
        self.assertEqual((self.folder / "rules").read_text(), rules)


class BadInput(PluginTest):
    def refused(self, cause, plugin="my.so", status=2):
        said = self.trikern("list", plugin=plugin, status=status)
        self.assertRegex(said, rf"\Atrikern: {plugin}: .*{re.escape(cause)}.*\n\Z")

    def test_files_that_are_no_plugin(self):
        for command in "list", "verify", "bench", "tune", "cutoffs":
            self.assertIn("my.so: cannot read the plug-in", self.trikern(command, status=2))
        self.refused("not a file", ".")
        (self.folder / "text.c").write_text("int f(void);\n" * 9)
        self.refused("not a shared library", "text.c")
        self.refused("no TRI_PLUGIN", self.compile("plain.so", self.folder / "text.c"))
        self.refused("undefined symbol: lost", self.plugin("lost()", "void lost(void);"))
        whole = (self.folder / self.plugin('tri_register_mul(r, "x", right)')).read_bytes()
        (self.folder / "cut.so").write_bytes(whole[:2000])
        self.refused("", "cut.so")

    def test_no_output_replaces_it(self):
        self.plugin('tri_register_mul(r, "x", right)')
        self.assertIn("also an input", self.trikern("bench", "mul/x", "--out=./my.so", status=2))
        self.trikern("list")

    def test_another_version(self):
        header = (ROOT / "kernels/trikern_plugin.h").read_text()
        other = re.sub(r"(define TRI_PLUGIN_VERSION) \d+", r"\1 99", header)
        (self.folder / "trikern_plugin.h").write_text(other)
        self.plugin("abort()", include=self.folder)
        self.refused("built for version 99 of trikern_plugin.h", status=3)

    def test_mistakes_in_registering(self):
        x = 'tri_register_mul(r, "x", right);'
        xy = x + 'tri_register_mul(r, "y", right);'
        own = 'tri_plugin_operation *o = tri_register_operation(r, "op", "", generate, copy);'
        for body, cause in (
            ("", "registers nothing"),
            (x + x, "registers mul/x twice"),
            ('tri_register_mul(r, "auto", right)', "mul/auto is already registered by trikern"),
            ('tri_register_mul(r, "a/b", right)', "'a/b' is no name"),
            ("tri_register_mul(r, NULL, right)", "NULL for its name"),
            ('tri_register(r, "mul", "x", NULL)', "NULL for its function"),
            ('tri_register(r, "tower_mul", "x", copy)', "did you mean 'tower-mul'"),
            ('tri_register(r, "solve", "x", copy)', "solve takes no plug-in"),
            (own + "{" + own + "}", "registers the operation op twice"),
            (own.replace('"op"', '"gcd"'), "gcd is already registered by trikern"),
            (own + "o->reference = NULL", "has neither"),
            (own + 'o->bench_sizes = "n:4"', "op has no key 'n'"),
            (own + 'tri_register_key(r, o, "p", 0, 9)', "already has the key p"),
            (x + 'tri_register_cutoff(r, "mul", "z", "x", "tft", "n", 9)', "chooses tft"),
            (xy + 'tri_register_cutoff(r, "mul", "z", "x", "y", "m", 9)', "must be one of: n"),
            (xy + 'tri_register_cutoff(r, "mul", "z", "x", "y", "n", 9)->most = 1', "least < most"),
        ):
            with self.subTest(body):
                self.refused(cause, self.plugin(body))
        self.plugin(x)
        self.plugin(x, name="more.so")
        said = self.trikern("list", "--plugin=more.so", status=2)
        self.assertIn("more.so: mul/x is already registered by my.so", said)
        self.refused("TRI_PLUGIN crashed with SIGABRT", self.plugin("abort()"), status=1)


if __name__ == "__main__":
    unittest.main()
