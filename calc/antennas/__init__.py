"""Dishes, their coupling to a scatter volume, and passive reflectors."""
