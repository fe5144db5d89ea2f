#!/usr/bin/env bash
# Usage: submit.sh CONFIG N [SBATCH OPTION...]
# Submits a config as an array of N shards, and a job that merges them. OUT names the run's folder,
# which all nodes must share.
set -euo pipefail
if [ $# -lt 2 ] || ! [[ $2 =~ ^[1-9][0-9]*$ ]]; then
    echo "usage: just slurm CONFIG N [SBATCH OPTION...]" >&2
    exit 2
fi
config=$1 shards=$2
shift 2
name=$(basename "${config%.*}")
out=${OUT:-runs/$name}
sge=${SGE:-$(dirname "$0")/../../target/release/sge}
[ -f "$config" ] && verb=run || verb=reproduce
"$sge" $verb "$config" --dry-run >/dev/null

# Jobs run a copy, so that a later build cannot change a sweep halfway.
mkdir -p "$out/slurm"
copy=$(mktemp "$out/slurm/sge.XXXXXX")
install -m 755 "$sge" "$copy"
export SGE_JOB_BINARY=$copy SGE_JOB_VERB=$verb SGE_JOB_CONFIG=$config SGE_JOB_OUT=$out SGE_JOB_SHARDS=$shards

# A requeued task finds its finished cells in the folder, and goes on from there.
array=$(sbatch --parsable --job-name "sge-$name" --array "0-$((shards - 1))" --requeue \
    --open-mode append --output "$out/slurm/shard-%a.log" "$@" --wrap \
    'exec "$SGE_JOB_BINARY" "$SGE_JOB_VERB" "$SGE_JOB_CONFIG" --out "$SGE_JOB_OUT" \
        --shard "$SLURM_ARRAY_TASK_ID/$SGE_JOB_SHARDS" --threads "${SLURM_CPUS_PER_TASK:-1}"')
# After any ending, since the report is what names the cells of a failed shard.
report=$(sbatch --parsable --job-name "sge-$name-report" --dependency "afterany:${array%%;*}" \
    --output "$out/slurm/report.log" "$@" --wrap 'exec "$SGE_JOB_BINARY" report "$SGE_JOB_OUT"')
echo "Submitted the array ${array%%;*} and the report job ${report%%;*}; results go to $out"
