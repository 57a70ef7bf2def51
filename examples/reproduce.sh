#!/bin/sh
# Installs what is missing, builds, and writes the paper's benchmark and sweeps as CSV and figures.
# The argument is the folder for them; by default results/ in the source tree.
set -eu
source=$(cd "$(dirname "$0")/.." && pwd)
results=${1:-$source/results}
build=$source/build

"$source/.ci/install-packages" run
[ -f "$build/build.ninja" ] || meson setup "$build" "$source"
meson compile -C "$build" sheath-takamura sheath-profile sheath-sweep sheath-kinetic sheath-wall \
    sheath-gap sheath-pic first

# The system's own Python comes first, because that is where its packages put matplotlib.
python=/usr/bin/python3
"$python" -c 'import matplotlib' 2>/dev/null || python=python3
"$python" "$source/examples/plots/paper_figures.py" "$build/examples" "$results"
echo "Tables and figures are in $results"
