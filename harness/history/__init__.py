"""Follows the results of each case over successive commits."""
