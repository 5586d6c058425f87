"""How large an instance may be. Each limit is checked before the work that it guards."""

TABLE_ENTRIES = 2**20  # values in one subset table
SMALL_TABLE_ENTRIES = 2**17  # going through more takes a noticeable time, and memory
COVERED_ITEMS = 20_000
LISTED_SETS = 20_000
ROWS = 50_000  # of a table
NAME_LENGTH = 200
DIGITS = 30  # in one number
EXPONENT = 30
COMMON_DENOMINATOR_DIGITS = 60  # over all numbers of one kind in an instance
FORMULA_LENGTH = 200
FORMULA_DIGITS = 4000  # in a fraction on the way to a formula's value
FORMULA_STEPS = 150_000  # for all values of one instance
SECONDS = 30  # for all optima of one instance
