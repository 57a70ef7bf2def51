#!/bin/sh
# Installs what is missing, builds, and runs the tests. Arguments go to `meson test`.
# BUILD names the build folder, and SETUP_OPTIONS holds options for `meson setup`.
set -eu
cd "$(dirname "$0")/.."
build=${BUILD:-build-tests}

.ci/install-packages test
reconfigure=
[ ! -f "$build/build.ninja" ] || reconfigure=--reconfigure
# shellcheck disable=SC2086 # one word for each option
meson setup $reconfigure -Dtests=true -Dexamples=true ${SETUP_OPTIONS:-} "$build"
meson compile -C "$build"
meson test -C "$build" --print-errorlogs "$@"
