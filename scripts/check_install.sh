#!/usr/bin/env bash
# Proves that `cargo install --git` and an install from `cargo package` each give an sge that
# reproduces MUTAG from an empty folder. It installs the last commit.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# Sharing the build folder saves compiling the dependencies again.
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}

reproduces() {
    mkdir "$work/$1/empty"
    (cd "$work/$1/empty" && XDG_CACHE_HOME=$work/$1/cache SGE_DATA_DIR='' ../bin/sge reproduce mutag --quiet >/dev/null)
    "$work/$1/bin/sge" check "$work/$1/empty/runs/mutag" --baseline "$root/results"
}

cargo install --quiet --locked --git "file://$root" sge-cli --root "$work/git"
reproduces git

git clone --quiet "$root" "$work/clone"
(cd "$work/clone" && cargo package --quiet --workspace --no-verify)
rm -rf "$work/clone"
mkdir "$work/crates"
patches=()
for name in sge-core sge-io sge-kernels sge-vision sge-eval sge-cli; do
    mkdir "$work/crates/$name"
    newest=$(ls -t "$CARGO_TARGET_DIR/package/$name"-*.crate | head -n 1)
    tar -xzf "$newest" -C "$work/crates/$name" --strip-components 1
    # The packages are not published, so each must be told where the others lie.
    [ $name = sge-cli ] || patches+=(--config "patch.crates-io.$name.path='$work/crates/$name'")
done
cp "$root/Cargo.lock" "$work/crates/sge-cli/"
cargo install --quiet --locked --path "$work/crates/sge-cli" "${patches[@]}" --root "$work/package"
reproduces package
