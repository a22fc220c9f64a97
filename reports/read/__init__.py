"""Stage 1: turn files into values that remember their file, line and column."""
