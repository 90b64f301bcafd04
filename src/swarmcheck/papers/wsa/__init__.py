"""Code for the WSA paper."""
