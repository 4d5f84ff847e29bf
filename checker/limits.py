"""Limits on input, each well above what a project brings. docs/reference/files.md lists them.

A table's own limits are declared with it.
"""

MB = 1_000_000

DOCUMENT_BYTES = 20 * MB
DOCUMENT_VALUES = 1_000_000
"""Keys and values in a model, counting an alias as what it stands for."""
KEYS = 5_000
"""Outside tables."""
LIST_ITEMS = 10_000
CODES = 50
NESTING = 20
ALIASES = 10_000
BASES = 100
STATEMENTS = 100_000
"""Rows of `reported`, or of `dispositions`."""
HELD_ROWS = 1_000_000
"""Of a ledger with a row for every combination, in a format that needs them all at once."""

TABLE_BYTES = 800 * MB
"""Of all the files that a model names, together."""
TABLES = 1_000
"""In one file."""
TABLE_ROWS = 20_000_000
TABLE_COLUMNS = 1_000
TABLE_CELLS = 200_000_000
LINE_BYTES = 100_000

WORKBOOK_BYTES = 500 * MB
"""Unpacked, and again its texts, counted each time that a cell uses one."""
WORKBOOK_CELLS = 20_000_000
"""Counting the empty cells above and to the left of each sheet's last."""

QUANTITY_LENGTH = 100
TEXT_LENGTH = 10_000
CELL_LENGTH = 200
"""Of a name or other text in a table."""
MAGNITUDE = 1e30
"""In base SI units."""

FAULTS = 1_000
"""After so many, a model is read no further."""
FAULTS_A_COLUMN = 10
"""Bad cells listed one by one. The rest are counted."""
BAD_TEXTS = 200
"""Different bad cells in a column, after which it is read no further."""
