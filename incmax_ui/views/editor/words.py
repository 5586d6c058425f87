"""What the page “Your own instance” says. The line above each kind of table is with its family, in incmax_instances."""

TITLE = "Your own instance"
SHOWS = "Edit a copy of any instance, upload a file, or start afresh. This browser keeps yours until you discard them."
TRY_THIS = "change one number and watch the curve. How close to δ can you push Scaling’s ratio?"
TAKE_AWAY = "The link carries the instance itself, and nothing is stored on the server. Keep the link, or a file."
TAKE_AWAY_WITHOUT_LINK = "No link can carry this instance, and nothing is stored on the server. Keep it as a file."

SOURCES = ["Upload a file", "Start afresh", "Random"]
FAMILY = "Family"
EMPTY_TABLE = "Empty table"
SMALL_EXAMPLE = "Small example"
TEMPLATE = "«kind» template"
ELEMENTS = "Elements"
SEED = "Seed"
MAKE_IT = "Make it"

UNTITLED = "Untitled"
YOURS = "Yours · «title»"
LINKED = "From a link · «title»"
TABLE = {
    "table": "The instance as a table",
    "title": "Title",
    "row": "row",
    "remove": "Remove row",
    "undo": "Undo",
    "redo": "Redo",
    "discard": "Discard",
    "others": "Open one of yours:",
    "untitled": UNTITLED,
    "copy": "«title» (copy)",
    "example": "Editing this starts a copy.",
    "kept": "Kept in this browser.",
    "unkept": "This browser cannot keep it. Download a file.",
    "reading": "Reading your paste …",
    "unread": "Your paste is not in the table yet. See the message.",
    "changed_elsewhere": "Another tab has changed that instance. Its version stays.",
    "faulty": "The table has a fault, so your click did nothing. Mend it, or click again for its last valid state.",
    "again": "Your click came while an edit was on its way. Please click again.",
}
OUTDATED = {
    "typing": "This is from before your edit. Press Enter to see the new curve.",
    "sent": "This is from before your edit. The new curve is on its way.",
    "away": "This is from before your edit. The new curve follows once the connection is back.",
}
DOWNLOAD = "Download «kind»"
EDIT_A_COPY = "**Edit a copy as a table →**"
OPEN_IN = "**Open in «page» →**"

FORMULAS = "The formulas"
FORMULA_ALT = "What k elements of the group are worth, against the ramp of its hardest set."
BETA_STAR = "**β* «beta_is».** "
NO_BETA = "**β* = 0:** no β fits. "
NEARLY_ONE = "is just below 1"
SUBADDITIVE = "f is **subadditive:** g(a + b) ≤ g(a) + g(b) in every group."
JUMP = "f is **not subadditive:** in «group», g(«a») + g(«b») is «apart», but g(«both») is «together»."
JUMP_BY_ROUNDING = (
    "As rounded, f is **not subadditive:** in «group», g(«both») passes g(«a») + g(«b») by a hair, "
    "which may be the rounding’s doing."
)
OWN_BETA = "alone: β* «beta_is»"
RAMPS = "The ramp of a group’s hardest set is as steep as g allows. Dotted: that of β = 1."
HARDEST_GROUPS = "These are the «shown» hardest of «all» groups."
ROUNDED = "Values that are irrational, or very long fractions, are rounded to nine digits."

EMPTY = "The table is empty. Fill in a row."
LAST_VALID = "The chart, the links and the downloads still hold the last valid instance."
TOO_LARGE = (
    "**This instance is too large for a link.** A bookmark or a shared link will not hold it. "
    "To share it, or to be safe, save it as a file."
)
SAVE_IT = "Save it as a file"

UPLOAD = "A JSON, CSV or Excel file"
NOT_READ = "The instance below is still the previous one."
SEE_LAYOUT = "**Say what the table is under “layout”, above.**"
SEE_COLUMNS = "**Choose the columns above, or another “layout” or “header”.**"
SEE_CONTROL = "**Set “«name»” above.**"
FORGOTTEN = "The server no longer has this file. Your table is safe; to read the file anew, upload it again."
PASTED = "**Pasted.**"
NOT_PASTED = "**Not pasted yet.**"
PASTE_CONTROLS = "How the paste is read"
SEE_PASTE_CONTROLS = "**Choose below,** or paste it into an empty table of its own family."
EDITS_KEPT = "The table below keeps your edits, so this reading of the file is not in use yet."
REPLACE_EDITS = "Replace my edits"
ENCODINGS = {
    "utf-8": "UTF-8",
    "cp1252": "Western (1252)",
    "cp1250": "Central European (1250)",
    "cp1251": "Cyrillic (1251)",
    "cp1253": "Greek (1253)",
    "cp1254": "Turkish (1254)",
    "cp1257": "Baltic (1257)",
    "cp850": "DOS (850)",
    "mac-roman": "Old Mac",
    "shift_jis": "Japanese",
    "gb18030": "Chinese",
    "euc_kr": "Korean",
}
