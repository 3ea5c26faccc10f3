"""Runs the experiments of datasets/ and turns their results into figures and a report."""
