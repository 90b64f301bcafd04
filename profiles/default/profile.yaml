# Snakemake loads this by itself; the command line overrides it.
# The default scheduler solves an integer program before each of our many short jobs.
scheduler: greedy
quiet: [host]
# After a kill, the same command goes on.
rerun-incomplete: true
# A rule's `run` only starts a job's process and waits, so it needs no second Snakemake.
force-use-threads: true
