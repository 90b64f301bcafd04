"""Code for the FSSA paper."""
