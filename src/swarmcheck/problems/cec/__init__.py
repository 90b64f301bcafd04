"""A module per CEC suite, with its functions and the `CHECKSUMS` of its data files."""
