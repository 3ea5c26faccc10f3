"""Draws figures and reports from plain data. It measures nothing and judges nothing."""
