"""One folder a page: its deck, its marks, its tour, and its words. Nothing here needs Streamlit."""
