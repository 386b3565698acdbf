"""What to bill each advertiser, from Criteo's Partner Billing Report."""
