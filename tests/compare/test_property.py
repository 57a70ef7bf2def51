"""Random tables in random layouts are read exactly, and damage is never read past in silence."""
import os
import random

import numpy as np
import pytest

from sheath.verify.snapshot import InputError

DRAWS = int(os.environ.get("SHEATH_DRAWS", 200))
X_UNITS = {"m": 1, "cm": 1e-2, "mm": 1e-3, "µm": 1e-6}
PHI_UNITS = {"V": 1, "kV": 1e3, "mV": 1e-3}
OTHERS = ["ne", "Ex", "rho", "X-velocity", "Te", "energy"]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
TITLES = ["Résultats", "Run 7 of 12", "# potential against x", "# t = 1.5e-9", "% 2024-05-01",
          "", "Step: 400", "# Te_eV = 2.0"]


class Table:
    """One draw: its lines, and the values that they hold."""

    def __init__(self, seed):
        draw = self.draw = random.Random(seed)
        self.separator = draw.choice([",", ", ", " ,", ";", "; ", "\t", " ", "    "])
        self.comma = "," not in self.separator and draw.random() < 0.3
        self.form = draw.choice(["{:.7e}", "{:+.9E}", "{:.6f}", "{:.17g}", "D"])
        self.quoted = draw.random() < 0.15
        count = draw.randint(4, 30)
        x = np.cumsum([draw.uniform(0.1, 2) for _ in range(count)]) - draw.uniform(0, 5)
        names = ["x", "phi", *draw.sample(OTHERS, draw.randint(0, 4))]
        columns = {name: [self.rounded(draw.gauss(0, 30)) for _ in x] for name in names}
        columns["x"] = [self.rounded(value) for value in x]
        x_unit, phi_unit = draw.choice(list(X_UNITS)), draw.choice(list(PHI_UNITS))
        self.x = np.array(columns["x"]) * X_UNITS[x_unit]
        self.phi = np.array(columns["phi"]) * PHI_UNITS[phi_unit]
        draw.shuffle(names)
        self.names = names
        self.rows = [[self.cell(columns[name][i]) for name in names]
                     for i in range(count)][::draw.choice([1, -1])]
        self.head = draw.sample(TITLES, draw.randint(0, 3)) + self.header(x_unit, phi_unit)

    def rounded(self, value):
        return float(self.form.replace("D", "{:.8E}").format(value))

    def cell(self, value):
        text = f"{value:.8E}".replace("E", "D") if self.form == "D" else self.form.format(value)
        return text.replace(".", ",") if self.comma else text

    def joined(self, cells):
        return self.separator.join(f'"{cell}"' if self.quoted else cell for cell in cells)

    def header(self, x_unit, phi_unit):
        draw = self.draw
        spelt = {"x": draw.choice(["x", "X", "z", "position", "X-coordinate", "Points:0"]),
                 "phi": draw.choice(["phi", "Phi", "PHI", "potential", "voltage"])}
        names = [spelt.get(name, name) for name in self.names]
        units = [{"x": x_unit, "phi": phi_unit}.get(name, "SI") for name in self.names]
        form = draw.choice(["{} [{}]", "{}[{}]", "{} ({})", "{}/{}", "{}_{}"])
        labels = [form.format(*pair) for pair in zip(names, units)]
        mark = draw.choice(["# ", "#", "% ", "! ", "// "])
        return draw.choice([
            [self.joined(labels)],
            [mark + self.joined(labels)],
            [mark + " ".join(labels), mark + "written at step 5"],
            [self.joined(names), self.joined(units)],
            [f"{mark}col {i} is {label}" for i, label in enumerate(labels, 1)]])

    def content(self):
        """The file's bytes. Each row's line number is left in `numbers`."""
        draw, lines, self.numbers = self.draw, list(self.head), []
        for row in self.rows:
            lines += draw.choices([[], [""], ["  "], ["# checkpoint"]], [20, 1, 1, 1])[0]
            lines.append(self.joined(row))
            self.numbers.append(len(lines))
        end = draw.choice(["\n", "\r\n", "\r"])
        return (end.join(lines) + end * draw.randint(0, 2)).encode(draw.choice(ENCODINGS))


def test_sound_tables_are_read_exactly(read):
    for seed in range(DRAWS):
        table = Table(seed)
        (found,) = read(table.content())
        assert (list(found.x), list(found.phi)) == (list(table.x), list(table.phi)), seed


def test_a_damaged_row_is_reported_by_its_line(read):
    for seed in range(DRAWS):
        table = Table(seed)
        draw = table.draw
        i = draw.choice([0, -1, draw.randrange(len(table.rows))])
        column = table.names.index(draw.choice(["x", "phi"]))
        table.rows[i][column:column + 1] = draw.choice(
            [["NaN"], ["-inf"], ["n/a"], ["#VALUE!"], ["*****"], ["1.2.3"], [], ["1", "2"]])
        content = table.content()
        with pytest.raises(InputError, match=f"run.txt, line {table.numbers[i]}:"):
            read(content)
            pytest.fail(f"seed {seed} was read")


def test_any_bytes_are_read_or_refused(read):
    refused = 0
    for seed in range(DRAWS):
        table = Table(seed)
        content, draw = bytearray(table.content()), table.draw
        for _ in range(draw.randint(1, 6)):
            at = draw.randrange(len(content) + 1)
            content[at:at + draw.choice([0, 1, 1, 40, 2000])] = draw.choice(
                [draw.randbytes(2), b"", b'"', b"\n", b",", b"[", b"\nZONE I=3\n"])
        try:
            found = read(bytes(content))
        except InputError as error:
            assert "run.txt" in str(error), seed
            refused += 1
        else:
            assert all(np.isfinite(it.phi).all() and (np.diff(it.x) >= 0).all() for it in found)
    assert 0 < refused < DRAWS
