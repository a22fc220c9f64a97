"""Stage 4: lay the record out as parts, and turn parts and figures into PDF."""
