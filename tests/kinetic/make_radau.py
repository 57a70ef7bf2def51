"""Prints the Radau nodes and integration weights of lib/shooting/piece.c."""
from mpmath import fprod, legendre, mp, polyroots, quad, taylor

mp.dps = 40
N = 8
# The zeros of P_N - P_(N-1) on (0, 1], of which the last is 1.
coefficients = taylor(lambda t: legendre(N, 2 * t - 1) - legendre(N - 1, 2 * t - 1), 0, N)
nodes = sorted(root.real for root in polyroots(coefficients[::-1], extraprec=100))


def weight(k, j):
    """The integral of node k's Lagrange polynomial up to node j."""
    return quad(lambda t: fprod((t - x) / (nodes[k] - x) for x in nodes if x != nodes[k]),
                [0, nodes[j]])


def row(values):
    return "{" + ", ".join(repr(float(value)) for value in values) + "}"


print(f"static const double nodes[NODES] = {row(nodes)};")
print("static const double weights[NODES][NODES] = {"
      + ", ".join(row(weight(k, j) for j in range(N)) for k in range(N)) + "};")
