"""Each module turns results of the core into a deck for the player. None of them knows Streamlit."""
