#!/bin/sh
#SBATCH --job-name=circdiag
#SBATCH --array=1-16
#SBATCH --cpus-per-task=4
#SBATCH --mem=2G
#SBATCH --time=01:00:00
#SBATCH --requeue
#
# Certifies Conjecture 1 with one shard for each task of a job array, which must count from 1.
# Submit it from the folder of the archive, or of a clone in which ./circdiag has run once. From anywhere else, set
# CIRCDIAG to the launcher.
#
#     sbatch examples/sweep.slurm 2..1000 certificates
#
# If a task is killed or runs out of time, submit the same line again: finished dimensions are not redone. At the end:
#
#     circdiag check certificates --covers 2..1000 --no-recheck
set -eu
for launcher in ./bin/circdiag ./circdiag circdiag; do
    if [ -f "$launcher" ]; then break; fi
done
exec "${CIRCDIAG:-$launcher}" conjecture "${1:?give the dimensions, such as 2..1000}" \
    --out "${2:?give a folder for the certificates}" \
    --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" \
    --threads "${SLURM_CPUS_PER_TASK:-1}"
