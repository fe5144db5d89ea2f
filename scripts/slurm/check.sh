#!/usr/bin/env bash
# Runs a sweep on a real single-node Slurm, kills and requeues one task, and compares the merged
# result with a single run. Needs root, and Debian's slurmctld, slurmd, slurm-client and iproute2.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
if [ "${1:-}" != inside ]; then
    # This Slurm has no authentication, so it gets a network of its own.
    exec unshare --net "$0" inside
fi
ip link set lo up
ip address add 127.0.0.2/8 dev lo

export SGE=${SGE:-$here/../../target/release/sge}
work=$(mktemp -d)
trap 'status=$?; [ $status = 0 ] || tail -n 20 "$work"/*.log "$work"/runs/*/slurm/*.log; kill $(jobs -p); wait; rm -rf "$work"; exit $status' EXIT
cd "$work"
mkdir state spool
export SLURM_CONF=$work/slurm.conf
cat >"$SLURM_CONF" <<EOF
ClusterName=check
SlurmctldHost=$(hostname -s)(127.0.0.1)
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
SlurmUser=root
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
AuthInfo=cred_expire=5
ReturnToService=2
NodeName=node NodeAddr=127.0.0.1 NodeHostname=$(hostname -s) CPUs=2
PartitionName=all Nodes=node Default=YES State=UP
EOF
slurmctld -D >slurmctld.log 2>&1 &
slurmd -D -N node >slurmd.log 2>&1 &

await() {
    for _ in $(seq 1800); do
        eval "$1" && return
        sleep 0.1
    done
    echo "FAILED: timed out waiting for: $1" >&2
    return 1
}
await '[ "$(sinfo -h -o %T 2>/dev/null)" = idle ]'

printf '%s\n' 'data: demo' 'repeats: 1' 'orders: 4' 'samples: 2000' 'engine: plain' 'alpha: [0, 0.2, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]' >sweep.yaml
array=$("$here/submit.sh" sweep.yaml 3 | grep -o '[0-9]\+' | head -n 1)
await 'grep -qs "^\[2/3\]" runs/sweep/slurm/shard-0.log'
# Stopped first, so that the task cannot finish before Slurm kills it.
scancel --batch --signal STOP "${array}_0"
scontrol requeue "${array}_0"
await '[ -z "$(squeue -h)" ]'

grep -q '^Reused' runs/sweep/slurm/shard-0.log
"$SGE" run sweep.yaml --quiet --out single >/dev/null
cmp single/results.csv runs/sweep/results.csv
echo "ok: three shards, one of them requeued, give the results of a single run"
