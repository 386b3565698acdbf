from finance_portal.api import reading

reading.listing("/accounts", "accounts", record="Account", summary="List accounts")
reading.single("/accounts/{account_id}", "accounts", record="Account", summary="Get an account")
