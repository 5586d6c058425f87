"""What the Streamlit pages share: their frame, the chosen instance, and the way into the player."""
