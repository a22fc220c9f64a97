"""Planning studies: from one YAML file, through the same stages as a link, to a document."""
