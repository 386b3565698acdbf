"""Each advertiser's statement as a PDF, and mailing it."""
