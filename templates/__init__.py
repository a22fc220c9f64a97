"""Jinja templates, forms and print CSS."""
