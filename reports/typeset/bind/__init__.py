"""Stage 5: bind typeset parts into documents."""
