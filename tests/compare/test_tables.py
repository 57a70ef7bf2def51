"""Text tables, as codes and people save them. Each holds the same four points."""
import os

import pytest
from numpy.testing import assert_allclose

from sheath.verify import text
from sheath.verify.files import in_time_order, read_snapshots
from sheath.verify.snapshot import InputError

X, PHI = [0, 0.0005, 0.001, 0.002], [-1.5, -0.75, -0.125, 0]
ROWS = "0 -1.5\n0.5 -0.75\n1 -0.125\n2 0\n"  # in mm and V


def rows(template):
    return "".join(template.format(*row.split()) + "\n" for row in ROWS.splitlines())


LAYOUTS = {
    "brackets": "x [mm]  phi [V]\n" + ROWS,
    "suffixes in a comment": "# Te_eV = 2.0\n# x = 0: source\n# x_mm phi_V\n" + ROWS,
    "slashes": "z/mm,Potential/V\n" + rows("{},{}"),
    "words": "distance from the wall in mm;plasma potential in volts\n" + rows("{};{}"),
    "capitals": "X (MM)\tPHI (V)\n" + rows("{}\t{}"),
    "a comment for each column": "# col  1 is X-electric field [V]\n# col  2 is X-coordinate [mm]\n"
    "# col  3 is average X-velocity [m/s]\n# col  4 is electrostatic potential [V]\n"
    + rows("7 {} 8 {}"),
    "numbered on one line": "# 1:ne 2:x[mm] 3:phi\n" + rows("7 {} {}"),
    "numbered from zero": "% column 0: phi\n% column 1: x (mm)\n" + rows("{1} {0}"),
    "a row of units": "x,ne,phi\nmm,m^-3,V\n" + rows("{},1e16,{}"),
    "units in a comment below": "x ne phi\n# [mm] [1/m3] [V]\n" + rows("{} 1e16 {}"),
    "units in a remark": "# x is in mm\nx,phi\n" + rows("{},{}"),
    "units that name the columns": "Spannung [V];Ort [mm]\n" + rows("{1};{0}"),
    "titles and a footer": "Run 12, 2024\n\nx [mm],phi\n,\n" + rows("{},{}") + "End of data\n",
    "numbers above the header": "4 2\n0.5 1e-9\nx[mm] phi\n" + ROWS,
    "a count below the header": "# x[mm] phi\n4\n" + ROWS,
    "a title with a number": "# x[mm] phi\ntime 1.5\n" + ROWS,
    "blanks before commas": "X [mm],Phi_ana\n" + rows("{}   \t  ,{}"),
    "quotes": '"Ex","Phi","x [mm]"\n' + rows('"3","{1}","{0}"'),
    "quoted decimal commas": "x [mm],phi\n" + rows('"{}"|"{}"').replace(".", ",").replace("|", ","),
    "decimal commas and blanks": "x[mm] phi\n" + ROWS.replace(".", ","),
    "an empty column": "x [mm]\tne\tphi\n" + rows("{}\t\t{}"),
    "tabs that align": "x [mm]\tphi\n" + rows("\t{}\t\t{}"),
    "a column of words": "x [mm],remark,phi,\n" + rows("{},looks good,{},"),
    "NaN in another column": "x[mm] Te phi\n" + rows("{} NaN {}"),
    "an index": ",x [mm],phi\n" + rows("1,{},{}"),
    "Markdown": "| x [mm] | phi |\n|---|---|\n" + rows("| {} | {} |"),
    "Fortran": " 0.0D+00-0.15D+01\n 0.5D-03-0.75d0\n 1.0D-03-.125E+000\n 2.0E-03 0.1-300\n",
    "a remark that counts like a header": "# potential profile\n" + rows("{}e-3 {}"),
    "ParaView": '"phi","vtkValidPointMask","arc_length","Points:0","Points:1","Points:2"\n'
    + rows("{1},1,{0},0.25,{0}e-3,0"),
    "a reference beside the run": "x[mm] phi_exact phi phi_error\n" + rows("{} 7 {} 8"),
    "an angle called phi": "r[mm] phi[rad] ELECTRICPOTENTIAL\n" + rows("{} 7 {}"),
    "another quantity's unit": "# wall potential [kV] = 2\nx[mm] phi\n" + ROWS,
    "remarks after rows": "x[mm] phi\n" + ROWS.replace("-1.5", "-1.5 #wall") + " ! the end\n",
    "grouped thousands": "x [um];phi\n0;-1,5\n500;-0,75\n1.000;-0,125\n2.000,0;0\n",
    "blanks in another column's numbers": "x [mm];phi;n\n" + rows("{};{};1 000 000 000 000"),
    "descending": "x[mm] phi\n" + "\n".join(reversed(ROWS.splitlines())),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_layout(read, name):
    (found,) = read(LAYOUTS[name])
    assert_allclose(found.x, X)
    assert_allclose(found.phi, PHI, atol=1e-299)


def test_two_columns_without_names_are_told_apart_with_a_caution(read):
    (found,) = read("-3 0\n-1 1\n-0.5 2\n0 3\n")
    assert list(found.x) == [0, 1, 2, 3]
    assert "column 2 is taken as the position" in found.layout.cautions[0]
    assert found.layout.x_unit.assumed


def test_options_settle_columns_and_units(read):
    table = "a b c\n" + rows("7 {1} {0}")
    for columns in ({"x_column": "C", "phi_column": "b"}, {"x_column": "3", "phi_column": "2"}):
        (found,) = read(table, x_unit="mm", phi_unit="kV", **columns)
        assert_allclose([found.x, found.phi / 1000], [X, PHI])


def test_thousands_need_an_option(read):
    table = "x;phi\n0;1,500\n1;1,250\n2;0\n"
    with pytest.raises(InputError, match="line 2.*--decimal"):
        read(table)
    assert read(table, decimal="comma")[0].phi[0] == 1.5
    assert read(table, decimal="point")[0].phi[0] == 1500


def test_blocks_are_snapshots_with_their_own_headers(read):
    found = read("x[mm] phi\n" + ROWS + "\n# t = 2\n" + ROWS + "phi x[mm]\n" + rows("{1} {0}"))
    assert_allclose([it.phi for it in found], [PHI] * 3)


REFUSALS = {
    "x phi\n0 1\n1 NaN\n2 3\n": "line 3: the potential is 'NaN'",
    "x phi\nnan nan\n0 1\n1 2\n2 3\n": "line 2: the position",
    "x,phi\nabout 0,1\n1,2\n2,3\n3,4\n": "line 2: the position is 'about 0'",
    "x,phi\n0,1\n1,2\n2,3\n#DIV/0!,4\n": "line 5: the position",
    "x,phi\n0,1\n1,\n2,3\n3,4\n": "line 3: the potential is missing",
    "x phi\n0 1\n1 *******\n2 3\n": "line 3: the potential",
    "x phi\n0 1\n1 1e999\n2 3\n": "line 3: the potential",
    "x phi n\n0 1 5\n1 2\n2 3 5\n3 4 5\n": "line 3: this row has 2 cells",
    "x phi n\n0 1\n1 2 5\n2 3 5\n3 4 5\n": "line 2: this row has 2 cells",
    "x phi\n0 1\n1 2\n2 3\n3": "line 5: this row has 1 cells",
    "x phi\n0 1\n1 2\nsolver failed here\n2 3\n": "line 4: 'solver failed here'",
    "x phi\n0 1\n2 2\n1 3\n3 4\n4 5\n": "line 4: the position turns back",
    "x phi\n0 1\n0 2\n0 3\n1 4\n": "line 2: the position stays",
    "x phi\n0 1\n1 2\n": "at least 3 points",
    "x ne phi\n" + ROWS: "line 1: 3 columns are named",
    "x ne\n" + ROWS: "--phi-column",
    rows("{} {} 7"): "--x-column",
    "x phi_old phi_new\n" + rows("{} {} 7"): "several.*--phi-column.*phi_old.*phi_new",
    "x y phi\n" + rows("{0} {0} {1}"): "several.*--x-column",
    "x [furlong],phi\n" + rows("{},{}"): "furlong.*--x-unit",
    "X,PHI [MV]\n" + rows("{},{}"): "--phi-unit",
    "x,phi_norm\n" + rows("{},{}"): "--phi-unit",
    "x;phi\n0.5;1,5\n1;2\n2;3\n": "line 2.*--decimal",
    "x,phi,vtkValidPointMask\n0,1,1\n1,2,1\n2,0,0\n": "line 4.*outside the mesh",
    "0,(3)\n1,(2)\n2,(1)\n": "line 1: the potential",
    "0 1 2 3\n-3 -2 -1 0\n": "transpose",
    "x,phi\n": "no rows",
    "": "empty",
    "PK\x03\x04": "spreadsheet",
    "\x01\x02\x03\x04" * 9: "binary",
    "1 " * text.MAX_LINE_LENGTH: "line 1: a line must be shorter",
}


@pytest.mark.parametrize("table", REFUSALS, ids=REFUSALS.values())
def test_refusal(read, table):
    with pytest.raises(InputError, match=r"run\.txt.*" + REFUSALS[table]):
        read(table)


def test_a_large_file_is_refused_unread(tmp_path):
    path = tmp_path / "large.txt"
    path.write_text(ROWS)
    os.truncate(path, text.MAX_TEXT_BYTES + 1)
    with pytest.raises(InputError, match="at most 100 MB"):
        next(read_snapshots(str(path)))


def test_a_table_longer_than_its_head(read):
    (found,) = read("x phi\n" + "".join(f"{i} {-i}\n" for i in range(5000)))
    assert list(found.phi) == [-i for i in range(5000)]


def test_numbered_files_go_by_number():
    assert in_time_order(["s10.dat", "s2.dat", "s2.5.dat"]) == ["s2.dat", "s2.5.dat", "s10.dat"]
    assert in_time_order(["late", "early"]) == ["late", "early"]
