"""The documents of a digital link."""
