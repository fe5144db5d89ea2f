#!/usr/bin/env bash
# Builds sge, and runs Python in .venv with the packages of requirements.txt, installed on first use.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
if ! cmp -s "$root/scripts/requirements.txt" "$root/.venv/requirements.txt"; then
    python3 -m venv "$root/.venv"
    "$root/.venv/bin/pip" install --quiet --disable-pip-version-check -r "$root/scripts/requirements.txt"
    cp "$root/scripts/requirements.txt" "$root/.venv/"
fi
if [ -z "${SGE:-}" ]; then
    cargo build --release --quiet --manifest-path "$root/Cargo.toml"
    export SGE=${CARGO_TARGET_DIR:-$root/target}/release/sge
fi
exec "$root/.venv/bin/python" "$@"
