"""How large a file or a link may be. Each limit is checked before the work that it guards."""

from incmax_core.basics import limits

MB = 2**20
FILE_BYTES = 2 * MB  # also for what a link unpacks to
WORKBOOK_BYTES = 10 * MB  # unpacked
WORKBOOK_PARTS = 500
WORKBOOK_CELLS = 400_000  # filled ones
WORKBOOK_TEXTS = 100_000
IDLE_TAGS = 50_000  # of a workbook's XML, beside those of its filled cells
TAG_DEPTH = 50
TAG_BYTES = 300_000  # with its text; holds the longest cell that Excel allows
SHEETS = 50
ROWS = limits.ROWS
COLUMNS = 200
ROWS_ABOVE_HEADER = 30
SAMPLE_ROWS = 50  # by which a column is judged
MATRIX_CELLS = 100_000
CELL_LENGTH = 10_000  # holds a set of 20 long names
NUMBER_LENGTH = 100
JSON_DEPTH = 20
JSON_TEXT_LENGTH = 2000
LINK_LENGTH = 6000
