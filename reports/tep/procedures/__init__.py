"""The tests of paragraph 3-3. Each is one module: its input, reduction, limits and finding."""
