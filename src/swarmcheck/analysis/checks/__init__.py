"""A file per kind of claim. Each defines `Settings` and `decide(claim, context) -> Finding`.

A check reads its runs through `context.draws`, and rules on every resample of them.
"""
