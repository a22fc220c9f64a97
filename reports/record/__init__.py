"""The immutable result record, of which every document and results.json is a view."""
