"""The commands of the harness that are written in Python: experiments, gate and history."""
