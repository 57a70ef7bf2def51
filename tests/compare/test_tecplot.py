"""Tecplot's ASCII zones."""
import pytest

from sheath.verify.snapshot import InputError

NAMES = "VARIABLES = x nde phi\n"
POINTS = "0 1e+016 -3\n1 1e+016 -1\n2 1e+016 0\n"
FILES = {
    "points": NAMES + 2 * ("ZONE I=3 T=ZONE_000000\n" + POINTS),
    "records over several lines": 'TITLE = "a, b"\nVARIABLES = "x [m]",\n"n e"\n"phi [V]"\n'
    + 2 * ('ZONE T="I=7"\n I=3, J=1, K=1, ZONETYPE=Ordered\n DATAPACKING=POINT\n' + POINTS),
    "no count": NAMES + POINTS + "zone\n" + POINTS.replace(" ", ", "),
    "wrapped points": NAMES + 2 * "ZONE I=3\n0 5\n-3\n1 5\n-1\n2 5\n0\n",
    "blocks": NAMES + 2 * "ZONE I=3, F=BLOCK\n0 1 2 3*1e16\n-3 -1\n0\n",
    "a shared grid": NAMES + "ZONE I=3\n" + POINTS
    + "ZONE I=3 DATAPACKING=BLOCK VARSHARELIST=([1-2]=1)\n-3 -1 0\n",
}


@pytest.mark.parametrize("name", FILES)
def test_each_zone_is_a_snapshot(read, name):
    assert [(list(it.x), list(it.phi)) for it in read(FILES[name])] == 2 * [
        ([0, 1, 2], [-3, -1, 0])]


@pytest.mark.parametrize("zone, complaint", [
    ("ZONE I=4\n" + POINTS, "line 2: this zone has 9 values"),
    ("ZONE I=3 J=2\n" + 2 * POINTS, "line 2.*not one-dimensional"),
    ("ZONE N=3 E=1 F=FEPOINT\n" + POINTS, "line 2: only ordered zones"),
    ("ZONE I=3\n" + POINTS.replace("-1", "nan"), "line 4: the potential"),
    ("ZONE I=3\n" + POINTS.replace("-1", ""), "line 4: this row has 2 values"),
    ("ZONE I=3\n999999999*0\n", "line 3: a zone may have at most"),
    ("ZONE I=3\n", "line 2: this zone has no values"),
    ("", "no zone"),
])
def test_refusal(read, zone, complaint):
    with pytest.raises(InputError, match=complaint):
        read(NAMES + zone)
