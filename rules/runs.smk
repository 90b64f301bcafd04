"""The jobs that run optimisers. They are the only ones that go to a cluster's nodes."""

SWEEP = "{folder}/{paper}/{experiment}/{problem}"
AUDIT_RUNS = "audit/runs/{audit}/{job}"


rule sweep:
    """Every run of one experiment on one problem."""
    input:
        driver.inputs(SWEEP),
    output:
        layout.sweep("{paper}", "{experiment}", "{problem}", "{folder}"),
    log:
        layout.log(SWEEP),
    wildcard_constraints:
        folder="runs|spare_runs",
    params:
        job=driver.fact(SWEEP, "name"),
        why=driver.why(SWEEP),
    message:
        "{params.why}"
    priority: driver.fact(SWEEP, "priority")
    group:
        driver.group(SWEEP)
    threads: driver.one_thread
    run:
        driver.run(params.job)


rule audit_runs:
    """Every run of one method in the bias audit or the BBOB contest, or of one fair contest."""
    input:
        driver.inputs(AUDIT_RUNS),
    output:
        layout.audit_runs("{audit}", "{job}"),
    log:
        layout.log(AUDIT_RUNS),
    wildcard_constraints:
        audit="bias|fair|bbob",
    params:
        job=driver.fact(AUDIT_RUNS, "name"),
        why=driver.why(AUDIT_RUNS),
    message:
        "{params.why}"
    priority: driver.fact(AUDIT_RUNS, "priority")
    group:
        driver.group(AUDIT_RUNS)
    threads: driver.one_thread
    run:
        driver.run(params.job)
