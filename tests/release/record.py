"""The record's cases and rows: reading them, writing them, and getting them from a build."""
import os
import re
import shlex
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

HERE = Path(__file__).resolve().parent
# The significant digits in each model's record: a few more than its default tolerance fixes.
DIGITS = {"paper": 13, "kinetic": 13, "orbit": 8}
EMPTY = "_"  # stands for an empty CSV cell, and for a space


@dataclass
class Row:
    name: str
    values: dict  # texts by key, in the order printed

    def outcome(self):
        """One word: ok, the reason why there is no sheath, or the status and its parameter."""
        status = self.values.get("status", "ok")
        if status == "no_sheath":
            return self.values["reason"]
        return status + (":" + self.values["about"] if "about" in self.values else "")


@dataclass
class Case:
    section: str
    text: str
    rows: list = field(default_factory=list)

    def is_program(self):
        return self.text.startswith("sheath-")

    def is_python(self):
        return self.text.startswith("sheath.")


def path_of(release, model):
    return HERE / "record" / release / f"{model}.txt"


def read(release, model):
    cases, keys, section = [], {}, ""
    for line in path_of(release, model).read_text().splitlines():
        words = line.split()
        if line.startswith("# "):
            section = line[2:]
        elif line.startswith("> "):
            cases.append(Case(section, line[2:]))
        elif line.startswith("= "):
            keys[words[1], len(words) - 2] = words[2:]
        elif words:
            cases[-1].rows.append(Row(words[0], dict(zip(keys[words[0], len(words) - 1],
                                                         words[1:]))))
    return cases


def rounded(text, digits):
    """Only a long number is rewritten, so that a program's echo of its inputs stays as it is."""
    long_number = re.fullmatch(r"-?[\d.]{%d,}(e[-+]\d+)?" % (digits + 2), text)
    return f"{float(text):.{digits}g}" if long_number else text


def write(release, model, cases):
    lines, keys, section, digits = [], {}, "", DIGITS[model]
    for case in cases:
        if case.section != section:
            section = case.section
            lines += ["", f"# {section}"]
        lines.append(f"> {case.text}")
        for row in case.rows:
            if keys.get((row.name, len(row.values))) != list(row.values):
                keys[row.name, len(row.values)] = list(row.values)
                lines.append(" ".join(["=", row.name, *row.values]))
            lines.append(" ".join([row.name, *(rounded(v, digits) for v in row.values.values())]))
    path_of(release, model).write_text("\n".join(lines[1:]) + "\n")


def execute(words, text=""):
    """Meson names an emulator for the programs of a cross build."""
    wrapper = shlex.split(os.environ.get("MESON_EXE_WRAPPER", ""))
    return subprocess.run(wrapper + words, input=text, text=True, capture_output=True, cwd=HERE)


def rows_of_calls(caller, cases):
    if not cases:
        return []
    result = execute(caller, "".join(case.text + "\n" for case in cases))
    outputs = result.stdout.split(">\n")[1:]
    if result.returncode or result.stderr:
        raise RuntimeError(f"{caller} ended with {result.returncode} at or just after\n"
                           f"{cases[max(len(outputs), 1) - 1].text}\n{result.stderr}")
    return [[Row(name, dict(pair.split("=", 1) for pair in pairs))
             for name, *pairs in map(str.split, output.splitlines())] for output in outputs]


def exit_row(result):
    values = {"status": "ok", "code": str(result.returncode)}
    if re.search(r"Sanitizer|runtime error:", result.stderr):
        raise RuntimeError(f"{result.args}:\n{result.stderr}")
    if result.returncode == 2:
        about = re.match(r"[\w-]+: (?:--)?([\w-]+)", result.stderr)
        values.update(status="bad_argument", about=about[1] if about else EMPTY)
    elif reason := re.search(r"no sheath \((\w+)\)", result.stderr):
        values.update(status="no_sheath", reason=reason[1])
    elif result.returncode:
        status = re.search(r": (not_converged|unrepresentable):", result.stderr)
        values.update(status=status[1] if status else "failed")
    return Row("exit", values)


def rows_of_program(programs, case):
    name, *arguments = case.text.split()
    result = execute([os.path.abspath(programs[name]), *arguments])
    rows = [exit_row(result)]
    if "--help" in arguments:
        options = sorted(re.findall(r"^ +(--[\w-]+)", result.stdout, re.M))
        return rows + [Row("keys", dict.fromkeys(options, "taken"))]
    lines = result.stdout.splitlines()
    pairs = [line[2:].split(" = ", 1) for line in lines if line.startswith("# ")]
    if pairs:
        rows.append(Row("keys", {key: value.replace(" ", EMPTY) for key, value in pairs}))
    table = [line.split(",") for line in lines if not line.startswith("#")]
    if any(len(cells) != len(table[0]) for cells in table):
        raise RuntimeError(f"{case.text}: a row does not have one cell for each column")
    return rows + [Row("csv", {column: cell or EMPTY for column, cell in zip(table[0], cells)})
                   for cells in table[1:]]


def rerun(cases, caller, programs):
    """The same cases, with the rows that this caller and these programs give."""
    in_c = [case for case in cases if not case.is_program() and not case.is_python()]
    called = [iter(rows_of_calls([os.path.abspath(caller)], in_c)),
              iter(rows_of_calls([sys.executable, "python_calls.py"],
                                 [case for case in cases if case.is_python()]))]
    return [Case(case.section, case.text, rows_of_program(programs, case) if case.is_program()
                 else next(called[case.is_python()])) for case in cases]
