"""A command line of `--name value`, read by the rules of the library's C programs."""
from __future__ import annotations

import difflib
import math
import re
from typing import NamedTuple, Sequence

from .snapshot import InputError

# The one option that may be repeated. Its values are then joined by commas.
REPEATED = "ion"
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?", re.A)
_A_NUMBER = "a finite number, such as 6.5 or 1e-3"


class Option(NamedTuple):
    name: str
    default: str | None
    help: str


class Arguments:
    def __init__(self, options: Sequence[Option], words: Sequence[str]) -> None:
        self.files: list[str] = []
        self.typed: dict[str, str] = {}
        self._texts = {option.name: option.default for option in options}
        rest = iter(words)
        for word in rest:
            if word == "--":
                self.files += rest
            elif word.startswith("--"):
                name, equals, value = word[2:].partition("=")
                self._take(name, value if equals else next(rest, "--"))
            else:
                self.files.append(word)
        self._texts.update(self.typed)

    def _take(self, name: str, value: str) -> None:
        if name not in self._texts:
            hint = "".join(f"did you mean --{near}? If not, "
                           for near in difflib.get_close_matches(name, self._texts, 1))
            raise InputError(f"unknown option --{name}; {hint}see --help")
        if name in self.typed and name != REPEATED:
            raise InputError(f"repeated option --{name}; see --help")
        if not value or value.startswith("--"):
            raise InputError(f"no value for --{name}; see --help")
        self.typed[name] = f"{self.typed[name]},{value}" if name in self.typed else value

    def text(self, name: str) -> str | None:
        """What was typed, or else the default."""
        return self._texts[name]

    def refusal(self, name: str, expected: str) -> InputError:
        return InputError(f"--{name} '{self.text(name)}': expected {expected}")

    def replace(self, name: str, replacement: str) -> None:
        """If `replacement` was typed, refuses a typed `name` and takes away its default."""
        if replacement in self.typed:
            if name in self.typed:
                raise self.refusal(name, f"no value, because --{replacement} fixes it")
            self._texts[name] = None

    def numbers(self, name: str, text: str, counts: Sequence[int], expected: str) -> list[float]:
        """The numbers between colons in `text`, which is part of an option's value."""
        parts = text.split(":")
        if len(parts) not in counts or not all(
                _NUMBER.fullmatch(part) and math.isfinite(float(part)) for part in parts):
            raise self.refusal(name, expected)
        return [float(part) for part in parts]

    def number(self, name: str, word: str | None = None) -> float | None:
        """None if the option has no value, or has `word` for it."""
        text = self.text(name)
        if text is None or text == word:
            return None
        return self.numbers(name, text, [1], f"{word}, or {_A_NUMBER}" if word else _A_NUMBER)[0]

    def nonzero(self, name: str, word: str | None = None) -> float | None:
        """For a field whose zero would mean the default."""
        value = self.number(name, word)
        if value == 0:
            raise self.refusal(name, "a number other than zero")
        return value

    def positive(self, name: str, word: str | None = None) -> float | None:
        value = self.number(name, word)
        if value is not None and value <= 0:
            raise self.refusal(name, "a positive number")
        return value

    def integer(self, name: str, low: int, high: int) -> int | None:
        value = self.number(name)
        if value is not None and not (low <= value <= high and value.is_integer()):
            raise self.refusal(name, f"a whole number from {low} to {high}")
        return None if value is None else int(value)

    def choice(self, name: str, *words: str) -> str | None:
        if self.text(name) not in (None, *words):
            raise self.refusal(name, f"one of {', '.join(words)}")
        return self.text(name)
