"""``tepc schema``."""

from tepc.reports.cli.terminal import show_json


def schema() -> None:
    """Print the JSON Schema of link.yaml, for an editor's completion and checks."""
    from tepc.reports.load import LinkFile

    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    show_json(dialect | LinkFile.model_json_schema())
