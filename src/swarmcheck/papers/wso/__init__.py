"""Code for the WSO paper."""
