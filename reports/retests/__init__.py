"""Lay retests over an evaluation: revisions, repairs, and the author's text that goes stale."""
