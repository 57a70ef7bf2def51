#!/bin/sh
# Installs what is missing, builds, and writes the paper's benchmark and sweeps as CSV and figures.
# The argument is the folder for them; by default results/ in the source tree.
set -eu
source=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "${1:-$source/results}"
results=$(cd "${1:-$source/results}" && pwd)
build=$source/build

"$source/.ci/install-packages" run
[ -f "$build/build.ninja" ] || meson setup "$build" "$source"
meson compile -C "$build" sheath-takamura sheath-profile sheath-sweep sheath-kinetic sheath-wall \
    sheath-gap sheath-pic first

"$build/examples/sheath-takamura" >"$results/takamura.csv"
"$build/examples/sheath-takamura" --length 1 >"$results/takamura_zoom.csv"
for geometry in cartesian cylindrical spherical; do
    for work_function in 4.5 3.0; do
        "$build/examples/sheath-sweep" --geometry $geometry --work-function $work_function \
            --threads 64 >"$results/sweep_${geometry}_${work_function}eV.csv"
    done
done

# The system's own Python comes first, because that is where its packages put matplotlib.
python=/usr/bin/python3
"$python" -c 'import matplotlib' 2>/dev/null || python=python3
meson devenv -C "$build" "$python" "$source/examples/plots/paper_figures.py" "$results"
echo "Tables and figures are in $results"
