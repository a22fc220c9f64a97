"""World maps of climate, radio noise and the magnetic field."""
