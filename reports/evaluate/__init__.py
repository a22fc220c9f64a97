"""Stage 3: reduce, predict and judge, yielding one result record."""
