"""Measures the experiments that TOML files state, judges their claims, and reports."""
