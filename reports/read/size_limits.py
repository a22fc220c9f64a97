"""How much input tepc takes. Each limit is well above real use: see docs/reference/files.md."""

MEGABYTE = 1_000_000

YAML_BYTES = 10 * MEGABYTE
YAML_DEPTH = 40
YAML_VALUES = 500_000  # in a file and all that it includes, with every alias written out
INCLUDE_DEPTH = 10
INCLUDES = 500

TEXT_BYTES = 50 * MEGABYTE  # any file that is read whole; logs are streamed and have no such limit
TABLE_ROWS = 500_000
TABLE_COLUMNS = 1_000
TABLE_CELLS = 2_000_000
TITLE_ROWS = 100  # rows above a table's header
WORKBOOK_UNPACKED_BYTES = 200 * MEGABYTE
LOG_LINE_BYTES = 100_000

PICTURE_BYTES = 40 * MEGABYTE
ALL_PICTURES_BYTES = 500 * MEGABYTE
JPEG_PIXELS = 210_000_000  # it is decoded at a fraction of its size
PNG_PIXELS = 50_000_000

VALUE_CHARACTERS = 100  # a number, quantity, angle or date
