"""What the library's object files define and use. The argument is an archive of them."""
import re
import sys
import unittest

from harness import main, need, run

# Printing, ending the process, signals, and the host's global settings.
FORBIDDEN = re.compile(
    r"(__)?(v?f?printf|f?puts|f?putc|putchar|fwrite|write|perror|stdout|stderr|_?exit|_Exit|abort"
    r"|assert_fail|signal|sigaction|raise|pthread_atfork|thrd_create|setlocale|setenv|putenv"
    r"|s?rand|s?random|strtok|l?gamma|omp_\w+|GOMP_\w+|gsl_set_error_handler\w*"
    # Allocators that tests/guest/test_allocation.c does not stand in for.
    r"|posix_memalign|memalign|reallocarray|strn?dup|v?asprintf|mmap)(_chk)?")


def symbols():
    """The name, class and section of each."""
    rows = [line.split("|") for line in run(["nm", "-f", "sysv", sys.argv[1]]).splitlines()]
    return [(row[0].strip(), row[2].strip(), row[6].strip()) for row in rows if len(row) == 7]


class Objects(unittest.TestCase):
    def setUp(self):
        need("nm")
        self.symbols = symbols()
        self.assertIn("sheath_solve", [name for name, _, _ in self.symbols])

    def test_a_static_link_takes_no_name_from_the_host(self):
        self.assertEqual([name for name, kind, _ in self.symbols
                          if kind in "TDBRCWV" and not re.match("sheath_|shi_|[._]", name)], [])

    def test_a_static_link_leaves_nothing_out(self):
        self.assertEqual([name for name, kind, _ in self.symbols
                          if kind in "wv" and name.startswith("shi_")], [])

    def test_there_is_no_global_state(self):
        # Names that start with . or _ are the compiler's.
        self.assertEqual([name for name, _, section in self.symbols
                          if re.match(r"\.t?(bss|data)(?!\.rel\.ro)|\*COM", section)
                          and name[0] not in "._"], [])

    def test_nothing_disturbs_the_host(self):
        self.assertEqual([name for name, kind, _ in self.symbols
                          if kind == "U" and FORBIDDEN.fullmatch(name)], [])


if __name__ == "__main__":
    main()
