"""Holds the instruction counts of some cases against a baseline."""
