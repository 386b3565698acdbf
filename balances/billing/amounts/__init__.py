"""What the reports come to: the formula, each balance's amount, the tie-out and the fees."""
