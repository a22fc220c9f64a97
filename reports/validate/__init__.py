"""Stage 2: check what was read against the input models."""
