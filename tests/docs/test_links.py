"""The manual's links lead somewhere, and the names that it uses exist."""
import re
import unittest

from harness import ROOT, main
from markdown import BLOCK, pages


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """The file and the anchor of each link within the project."""
    text = re.sub(r"`[^`]*`", "code", BLOCK.sub("", page.read_text()))
    for target in re.findall(r"\]\((?!\w+:)([^)\s]+)\)", text):
        name, _, anchor = target.partition("#")
        yield (page.parent / name).resolve() if name else page, anchor


class Manual(unittest.TestCase):
    def test_links(self):
        self.assertEqual([f"{page.name}: {path.name}#{anchor}"
                          for page in pages() for path, anchor in links(page)
                          if not path.exists() or anchor and anchor not in anchors(path)], [])

    def test_the_readme_lists_every_page(self):
        readme, *others = pages()
        self.assertEqual(set(others) - {path for path, _ in links(readme)}, set())

    def test_names(self):
        name = re.compile(r"\b(?:sheath_[a-z0-9_]+|SHEATH_[A-Z0-9_]+)\b")
        sources = [path for folder in ("include", "lib", "tests/support")
                   for path in (ROOT / folder).rglob("*.*") if path.suffix != ".pyc"]
        known = {word for path in sources for word in name.findall(path.read_text())}
        used = {(page.name, word) for page in pages()
                for word in re.findall(rf"`({name.pattern})`", page.read_text())}
        self.assertEqual({pair for pair in used if pair[1] not in known and pair[1][-1] != "_"},
                         set())


if __name__ == "__main__":
    main()
