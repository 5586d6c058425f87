"""Shows a user's words as they are."""

import re

# Streamlit also turns :name:, www.…, a@b and -> into icons, links and arrows; a word joiner stops that.
_SHORTCUT = re.compile(r"(?<=:)(?=\S)|(?<=www)(?=\.)|(?=@)|(?<=[-<>~])(?=[->=])", re.IGNORECASE)


def as_text(words: object) -> str:
    """Markdown that shows exactly these words."""
    escaped = re.sub(r"[\\`*_\[\]<>$~|#&]|^[-+]", r"\\\g<0>", _SHORTCUT.sub("\u2060", str(words)))
    return re.sub(r"^(\d+)([.)])", r"\1\\\2", escaped)
