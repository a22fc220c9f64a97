"""A link's documents in the browser, drawn again at each save."""
