"""Drawings of any kind of link, laid out from plain values for ``templates/pictures/``."""
