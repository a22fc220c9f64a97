"""Example links, the equipment catalogue and the standards."""
