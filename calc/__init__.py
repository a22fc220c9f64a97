"""Pure equations on floats and arrays. No files, no input models, no formatting."""
