"""What the commands in Python share: failures, files, and calls of the trikern command."""
