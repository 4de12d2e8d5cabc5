#!/bin/sh
#SBATCH --job-name=circdiag
#SBATCH --array=1-16
#SBATCH --cpus-per-task=4
#SBATCH --mem=2G
#SBATCH --time=01:00:00
#SBATCH --requeue
#
# Certifies Conjecture 1 with one shard for each task of a job array, which must count from 1.
# Run ./circdiag --help once first, so that a clone is built. Then, from its folder:
#
#     sbatch examples/sweep.slurm 2..1000 certificates
#
# If a task is killed or runs out of time, submit the same line again: finished dimensions are not redone. At the end:
#
#     ./circdiag check certificates --covers 2..1000 --no-recheck
set -eu
exec "${CIRCDIAG:-./circdiag}" conjecture "${1:?give the dimensions, such as 2..1000}" \
    --out "${2:?give a folder for the certificates}" \
    --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" \
    --threads "${SLURM_CPUS_PER_TASK:-1}"
