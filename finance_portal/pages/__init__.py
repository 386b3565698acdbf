"""What every page shares: layout, lists, dialogs, search, and the places where apps add theirs."""
