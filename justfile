set positional-arguments

sge := "cargo run --release --quiet --"
# What `just check` reruns: about a minute, and every kind of experiment that has a stable result.
quick := "demo mutag mao grec mnist-small grec-retrieval sample-complexity collisions"

[private]
default:
    @just --list

# Run a shipped experiment, such as mutag, table6 or all; without a name, list them
reproduce *arguments:
    {{sge}} reproduce "$@"

# Run a config of your own
run config *arguments:
    {{sge}} run "$@"

# Promote runs/NAME into results/NAME
record +names:
    scripts/python.sh scripts/record.py "$@"

# Rerun the quick configs, or those named, and compare them with results/
check *names=quick:
    #!/usr/bin/env bash
    set -euo pipefail
    rm -rf runs/check
    for name in {{names}}; do
        {{sge}} reproduce "$name" --quiet --out "runs/check/$name" >/dev/null
    done
    {{sge}} check runs/check

# Time sge beside its peers, and write docs/performance.md; needs a quiet machine
bench *sections:
    scripts/python.sh scripts/bench.py "$@"

# Compare the baselines with GraKeL's, on MUTAG and ENZYMES or on the sets named
compare *datasets:
    scripts/python.sh scripts/compare_grakel.py "$@"

# Submit a config, or a shipped name, to Slurm as N shards and a report job
slurm config shards *sbatch_options:
    cargo build --release --quiet
    scripts/slurm/submit.sh "$@"

# The tests that need no data
test:
    cargo test --release

# All that CI runs
ci:
    .ci/run
