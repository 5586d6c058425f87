"""The paper's statements, once: for the page /paper, for citations in place, and for the handout."""
