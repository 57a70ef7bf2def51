"""The fenced blocks of the manual."""
import re
from dataclasses import dataclass

from harness import ROOT

BLOCK = re.compile(r"(?:<!-- given: (?P<given>(?:(?!-->).)*?) ?-->\s*\n)?"
                   r"^(?P<indent> *)```(?P<language>\S*)\n(?P<code>.*?)^ *```$", re.S | re.M)


@dataclass
class Block:
    place: str
    language: str
    code: str
    given: str  # from <!-- given: ... -->, the declarations that a fragment assumes


def pages():
    return [ROOT / "README.md", *sorted((ROOT / "doc").glob("*.md"))]


def blocks(page):
    text = page.read_text()
    for match in BLOCK.finditer(text):
        line = text.count("\n", 0, match.start("code"))
        code = re.sub(f"^{match['indent']}", "", match["code"], flags=re.M)
        yield Block(f"{page.name}:{line}", match["language"], code, match["given"] or "")
