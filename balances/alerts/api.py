from finance_portal.api import reading

reading.listing("/alerts", "alerts", record="Alert", summary="List alerts", feeds=["balances"])
