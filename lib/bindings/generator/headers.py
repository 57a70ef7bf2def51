"""Reads the public headers. Anything it does not understand is an error, never skipped."""
import re
from dataclasses import dataclass, field
from pathlib import Path

# In the order in which a reader needs them. Other headers follow.
ORDER = ["sheath", "status", "context", "solution", "stepper", "paper", "sweep", "species",
         "kinetic", "magnetised", "slab", "wall", "orbit", "version"]

COMMENT = r"/\*\*(?P<comment>(?:(?!\*/).)*)\*/\s*"
PLUMBING = re.compile(
    r'#if defined\(__GNUC__\)\n#define SHEATH_API.*?#endif|#define SHEATH_\w+_H\n|extern "C" \{'
    r"|#(?:include|ifdef|ifndef|endif)[^\n]*|\}\n#endif|//[^\n]*|\s+", re.S)


class HeaderError(Exception):
    """A header is incomplete, or has something that the bindings cannot express."""


@dataclass
class Variable:
    """A parameter or a field."""

    name: str
    type: str  # without const or stars
    const: bool = False
    stars: int = 0
    length: str = ""  # of an array field
    comment: str = ""

    def spelling(self) -> str:
        return f"{'const ' * self.const}{self.type} {'*' * self.stars}"


@dataclass
class Constant:
    name: str
    value: int
    comment: str


@dataclass
class Enum:
    name: str
    comment: str
    constants: list[Constant]


@dataclass
class Struct:
    name: str
    comment: str
    fields: list[Variable]  # none if it is opaque


@dataclass
class Function:
    name: str
    comment: str
    result: Variable
    parameters: list[Variable]
    callback: bool

    def head(self) -> str:
        result = self.result.spelling()
        return f"typedef {result}(*{self.name})(" if self.callback else f"{result}{self.name}("

    def is_array(self, parameter: Variable) -> bool:
        """Whether a pointer to a struct points to many."""
        single = parameter.type == "sheath_error" or parameter.type.endswith("_options")
        return self.name.endswith("_array") and not single or parameter.name == "results"

    def arguments(self) -> list[str]:
        return [each.spelling() + each.name for each in self.parameters] or ["void"]


Declaration = Constant | Enum | Struct | Function


@dataclass
class Header:
    name: str
    comment: str
    declarations: list[Declaration] = field(default_factory=list)


@dataclass
class Interface:
    headers: list[Header]

    def declarations(self) -> list[Declaration]:
        return [each for header in self.headers for each in header.declarations]

    def functions(self) -> list[Function]:
        return [f for f in self.declarations() if isinstance(f, Function) and not f.callback]

    def callbacks(self) -> list[Function]:
        return [f for f in self.declarations() if isinstance(f, Function) and f.callback]

    def structs(self) -> list[Struct]:
        """Those that callers allocate."""
        return [s for s in self.declarations() if isinstance(s, Struct) and s.fields]

    def handles(self) -> set[str]:
        return {s.name for s in self.declarations() if isinstance(s, Struct) and not s.fields}

    def constants(self) -> dict[str, int]:
        found: list[Constant] = []
        for each in self.declarations():
            if isinstance(each, Enum):
                found += each.constants
            elif isinstance(each, Constant):
                found.append(each)
        return {constant.name: constant.value for constant in found}


def clean(comment: str) -> str:
    return re.sub(r"\n *\* ?", "\n", comment).strip()


def variable(text: str, comment: str = "") -> Variable:
    match = re.fullmatch(r"(const )?(\w+) (\**)(\w+)(?:\[(\w+)\])?", " ".join(text.split()))
    if not match:
        raise HeaderError(f"cannot read the declaration '{text.strip()}'")
    const, base, stars, name, length = match.groups()
    return Variable(name, base, bool(const), len(stars), length or "", comment)


def members(body: str, pattern: str) -> list[re.Match[str]]:
    """The commented members of a struct or an enum."""
    member = re.compile(COMMENT + pattern, re.S)
    if rest := member.sub("", body).strip():
        raise HeaderError(f"'{rest}' needs a /** comment */, or cannot be read")
    return list(member.finditer(body))


def declaration(text: str, comment: str) -> tuple[Declaration, int]:
    """The declaration at the start of `text`, and its length."""
    if match := re.match(r"#define (\w+) (-?\d+)\n", text):
        return Constant(match[1], int(match[2]), comment), match.end()
    if match := re.match(r"typedef enum (\w+) \{(.*?)\} \1;", text, re.S):
        constants = [Constant(m["name"], int(m["value"]), clean(m["comment"]))
                     for m in members(match[2], r"(?P<name>\w+) = (?P<value>-?\d+),?")]
        return Enum(match[1], comment, constants), match.end()
    if match := re.match(r"typedef struct (\w+) (?:\{(.*?)\} )?\1;", text, re.S):
        fields = [variable(m["field"], clean(m["comment"]))
                  for m in members(match[2] or "", r"(?P<field>[^;]+);")]
        return Struct(match[1], comment, fields), match.end()
    exported = re.match(r"SHEATH_API\s([^(]+)()\(([^()]*)\);", text)
    if match := exported or re.match(r"typedef ([^(;]+)\(\*(\w+)\)\(([^()]*)\);", text):
        result = variable(match[1] + match[2])
        parameters = [variable(each) for each in match[3].split(",") if each != "void"]
        return Function(result.name, comment, result, parameters, not exported), match.end()
    raise HeaderError(f"cannot read '{text.splitlines()[0]}'")


def read_header(path: Path) -> Header:
    text = path.read_text()
    comment = re.compile(COMMENT, re.S)
    opening = comment.match(text)
    if not opening:
        raise HeaderError(f"{path.name} needs an opening /** comment */")
    header = Header(path.stem, clean(opening["comment"]))
    at = opening.end()
    while at < len(text):
        if match := PLUMBING.match(text, at):
            at = match.end()
        elif match := comment.match(text, at):
            found, length = declaration(text[match.end():], clean(match["comment"]))
            header.declarations.append(found)
            at = match.end() + length
        else:
            raise HeaderError(f"{path.name}: '{text[at:].splitlines()[0]}' needs a /** comment */")
    return header


def read(root: Path) -> Interface:
    """The interface of the source tree at `root`."""
    folder = root / "include" / "sheath"
    names = ORDER + sorted(path.stem for path in folder.glob("*.h") if path.stem not in ORDER)
    return Interface([read_header(folder / f"{name}.h") for name in names])
