"""The tests of a site acceptance, one module each."""
