"""A file per kind of table. Each defines `Settings` and `build(item, context) -> Output`."""
