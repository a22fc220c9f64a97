"""Frequency modulated radio carrying frequency division multiplex: deviation and noise."""
