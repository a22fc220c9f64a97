"""Build links into folders: only what changed, on several processes, and many at a time."""
