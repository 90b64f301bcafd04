"""A rule for each table, figure, notebook, paper and audit, and for each command."""

for job in map(plan.jobs.get, plan.named):

    rule:
        name:
            job.name
        input:
            driver.inputs(job.name),
        output:
            driver.outputs(job.name),
        log:
            layout.log(job.name),
        params:
            job=job.name,
            why=driver.why(job.name),
            caption=driver.fact(job.name, "caption"),
        message:
            "{params.why}"
        priority: job.priority
        localrule: True
        run:
            driver.run(params.job)

    driver.describe(job)
