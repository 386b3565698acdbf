from finance_portal.api import reading

reading.listing(
    "/billing-lines", "billing-lines", record="BillingLine", summary="List released billing lines"
)
