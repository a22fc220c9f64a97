"""Reductions: from the raw readings of a test to its results."""
