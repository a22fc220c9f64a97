"""The version of tepc."""

__version__ = "0.1.0"
