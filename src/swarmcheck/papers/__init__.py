"""Code that serves one paper. Its `tables`, `figures` and `checks` add to the general kinds."""
