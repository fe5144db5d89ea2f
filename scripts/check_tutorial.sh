#!/usr/bin/env bash
# Runs the commands of docs/tutorial.md in an empty folder.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
PATH=$(dirname "${SGE:-$root/target/release/sge}"):$PATH
cd "$work"
awk '/^```/ { inside = ($0 == "```sh"); next } inside' "$root/docs/tutorial.md" | bash -euo pipefail
grep -q '^0,ring,' predictions.csv
grep -q 'N O S | 0-1' why.html
echo "ok: the tutorial runs"
