"""Code for the WFS paper."""
