#!/bin/sh
# Runs a command for which the locale de_DE exists, without installing it.
set -eu
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
if ! localedef -i de_DE -f ISO-8859-1 "$folder/de_DE"; then
    echo 'skipped: localedef and the locale sources are needed'
    exit 77
fi
LOCPATH=$folder "$@"
