"""What every sheath-* program does with bad input and a failed write. The argument is one."""
import os
import re
import subprocess
import sys
import unittest
from pathlib import Path

from harness import main

PROGRAM = Path(sys.argv[1])
BAD_INPUT, SYSTEM_FAILURE = 2, 4
BAD_VALUES = ["6x", "6,5", "nan", "inf", "1e999", "", " 6", "0x6", "1:2:6x", "nan:1:2"]

# Options that make a program quick.
QUICK = {"sheath-sweep": {"--gamma": "0:9:3", "--depth": "0:0.5:3"},
         "sheath-pic": {"--duration": "0.05", "--particles": "200"}}.get(PROGRAM.name, {})


def call(*words, stdout=subprocess.PIPE, **more):
    quick = [word for pair in QUICK.items() if pair[0] not in words for word in pair]
    return subprocess.run([PROGRAM, *quick, *words], stdout=stdout, stderr=subprocess.PIPE,
                          text=True, timeout=60, **more)


class Refusals(unittest.TestCase):
    def assert_refused(self, words, *named):
        with self.subTest(words):
            result = call(*words)
            self.assertEqual((result.returncode, result.stdout[:80]), (BAD_INPUT, ""))
            for word in (PROGRAM.name, *named):
                self.assertIn(word, result.stderr)

    def options(self):
        result = call("--help")
        self.assertEqual(result.returncode, 0)
        options = re.findall(r"^  (--[a-z-]+) ", result.stdout, re.M)
        self.assertGreater(len(options), 2)
        return options

    def test_good_input_passes(self):
        result = call()
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        self.assertRegex(result.stdout, r"(?m)^# version = \d")

    def test_every_option_refuses_what_is_no_number(self):
        for option in self.options():
            for value in BAD_VALUES:
                self.assert_refused([option, value], option)

    def test_unknown_options(self):
        for words in (["--colour", "red"], ["--colour"], ["-x"], ["stray"]):
            self.assert_refused(words, words[0])

    def test_missing_and_repeated_values(self):
        for option in self.options():
            self.assert_refused([option], option)
            self.assert_refused([option, "1", option, "1"], option)

    def test_sizes_past_the_limit(self):
        for option in set(self.options()) & {"--points", "--cells", "--particles", "--threads"}:
            for value in ("1e18", "-1", "2.5"):
                self.assert_refused([option, value], option)

    def assert_write_reported(self, result):
        self.assertEqual(result.returncode, SYSTEM_FAILURE)
        self.assertIn("cannot write", result.stderr)

    def test_full_disk(self):
        if not os.path.exists("/dev/full"):
            self.skipTest("there is no /dev/full")
        with open("/dev/full", "w") as full:
            for words in ([], ["--help"]):
                self.assert_write_reported(call(*words, stdout=full))

    def test_closed_output(self):
        self.assert_write_reported(call(preexec_fn=lambda: os.close(1)))


if __name__ == "__main__":
    main()
