#!/usr/bin/env python3
"""Turns a program's --help into its manual page. The arguments run the program."""
import re
import subprocess
import sys
from typing import Iterator


def escaped(text: str) -> str:
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-")


def page(help_text: str, version: str) -> Iterator[str]:
    usage, *lines = help_text.splitlines()
    name = version.split()[0]
    summary = re.split(r"[.:](?:\s|$)", " ".join(lines).strip())[0]
    yield f'.TH {name.upper()} 1 "" "{version}" "libsheath"'
    yield f".SH NAME\n{name} \\- {summary[0].lower()}{summary[1:]}"
    yield f".SH SYNOPSIS\n{escaped(usage.removeprefix('Usage: '))}\n.SH DESCRIPTION"
    for line in lines:
        if entry := re.fullmatch(r"  (\S+) +(.*)", line):
            word, text = escaped(entry[1]), escaped(entry[2])
            yield f"{word} {text}" if entry[1] == name else f".TP\n.B {word}\n{text}"
        elif heading := re.fullmatch(r"([A-Z][\w ]{1,40}):|(Exit status): (.*)", line):
            yield f".SH {(heading[1] or heading[2]).upper()}"
            yield from [escaped(heading[3])] if heading[3] else []
        elif line:
            yield escaped(line)


def main(command: list[str]) -> None:
    help_text, version = (subprocess.run([*command, flag], check=True, text=True,
                                         stdout=subprocess.PIPE).stdout.strip()
                          for flag in ("--help", "--version"))
    print(*page(help_text, version), sep="\n")


if __name__ == "__main__":
    main(sys.argv[1:])
