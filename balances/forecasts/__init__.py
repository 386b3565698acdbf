"""When each balance will run out."""
