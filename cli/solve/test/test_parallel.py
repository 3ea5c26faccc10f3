"""`trikern solve` gives the same bytes on any number of threads, and of ranks.

The ranks need a build with MPI=1, and its launcher in MPIEXEC.
"""

import os
import random
import shlex
import subprocess
import tempfile
import unittest

TRIKERN = os.path.abspath(os.environ.get("TRIKERN", "build/trikern"))
MPIEXEC = shlex.split(os.environ.get("MPIEXEC", ""))
DRAW = random.Random(1)


def curve(degree, bits):
    powers = ((i, j) for i in range(degree + 1) for j in range(degree + 1 - i))
    terms = (f"{DRAW.randrange(-(2**bits), 2**bits):+}*x^{i}*y^{j}" for i, j in powers)
    return f"({''.join(terms)})"


def surface(degree, bits):
    return "+".join(f"{curve(degree - k, bits)}*z^{k}" for k in range(degree + 1))


A, B, C, D = (curve(7, 60) for _ in range(4))
TANGENT = f"{A}*{B}, {A}*{C}+{D}^2"

# Each is large enough for its loops to be shared.
SYSTEMS = {
    "dense": (f"{curve(14, 20)}, {curve(14, 20)}", []),
    "a tree of primes": (f"{curve(4, 4000)}, {curve(4, 4000)}", []),
    "tangent": (TANGENT, []),
    "proved": (TANGENT, ["--certify"]),
    "lifted": (f"{curve(12, 30)}, {curve(12, 30)}", ["--method", "lift"]),
    "three equations": (f"{A}*{B}, {C}*{D}, {A}+{C}", []),
    "a prime field": (f"x,y\n1073741827\n{curve(44, 20)}, {curve(44, 20)}", []),
    "three variables": (", ".join(surface(5, 12) for _ in range(3)), ["--method", "crt"]),
}


def solve(*arguments, text="", launcher=(), **variables):
    done = subprocess.run(
        [*launcher, TRIKERN, "solve", *arguments],
        input=text,
        capture_output=True,
        text=True,
        env={"OMP_WAIT_POLICY": "passive"} | dict(os.environ) | variables,
        timeout=120,
        check=False,
    )
    return done.returncode, done.stdout, done.stderr


class Alike(unittest.TestCase):
    def assert_alike(self, *ways):
        for name, (text, options) in SYSTEMS.items():
            with self.subTest(name), tempfile.NamedTemporaryFile("w") as file:
                print(text, file=file, flush=True)
                arguments = [file.name, "--json", "--seed", "1", *options]
                alone = solve(*arguments, "--threads", "1")
                self.assertEqual(alone[::2], (0, ""))
                for more, keywords in ways:
                    self.assertTrue(solve(*arguments, *more, **keywords) == alone, (more, keywords))


class Threads(Alike):
    def test_same_answer(self):
        self.assert_alike((["--threads", "2"], {}), ([], {"OMP_NUM_THREADS": "5"}))

    def test_only_large_systems_start_a_team(self):
        telling = {"OMP_DISPLAY_AFFINITY": "true", "OMP_AFFINITY_FORMAT": "a team of %N"}
        small = {"small": (f"{curve(6, 8)}, {curve(6, 8)}", [])}
        for name, (text, options) in (SYSTEMS | small).items():
            with self.subTest(name):
                _, output, remarks = solve("-", "--threads", "2", *options, text=text, **telling)
                self.assertEqual("a team of 2" in output + remarks, name != "small")

    def test_fewer_threads_are_granted(self):
        text = SYSTEMS["dense"][0]
        # LLVM's OpenMP warns of this, and leaks the text of its warning even when silenced.
        quiet = {"KMP_WARNINGS": "0", "LSAN_OPTIONS": "detect_leaks=0"}
        limited = solve("-", "--threads", "4", text=text, OMP_THREAD_LIMIT="1", **quiet)
        self.assertEqual(limited, solve("-", "--threads", "1", text=text))


def ranks(count):
    return [*MPIEXEC, "-n", str(count)]


@unittest.skipUnless(MPIEXEC, "MPIEXEC is not set")
class Ranks(Alike):
    def test_same_answer(self):
        self.assert_alike(
            ([], {"launcher": ranks(2)}), (["--threads", "2"], {"launcher": ranks(3)})
        )

    def test_standard_input_and_an_unforeseen_seed(self):
        self.assertEqual(solve("-", text=TANGENT, launcher=ranks(2)), solve("-", text=TANGENT))

    def test_a_failure_is_told_once(self):
        for arguments in (["--nothing"], ["no-such-file"], ["-e", "x+"], ["-e", "x^501-y"]):
            with self.subTest(arguments):
                status, _, message = solve(*arguments)
                found, output, messages = solve(*arguments, launcher=ranks(2))
                self.assertGreaterEqual(status, 2)
                self.assertEqual((found, output), (status, ""))
                self.assertEqual(messages.count(message), 1)


if __name__ == "__main__":
    unittest.main()
