"""The API applications that the sandbox knows. Their secrets open nothing but a sandbox."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

APPLICATION_NAME = "Finance Portal"
CLIENT_ID = "sandbox-portal"
CLIENT_SECRET = "sandbox-portal-secret"  # noqa: S105
ACCOUNTS_CLIENT_ID = "sandbox-accounts"
ACCOUNTS_CLIENT_SECRET = "sandbox-accounts-secret"  # noqa: S105
CONSENT_CLIENT_ID = "sandbox-consent"
CONSENT_CLIENT_SECRET = "sandbox-consent-secret"  # noqa: S105

Grant = Literal["client_credentials", "authorization_code"]


class Scope(StrEnum):
    ACCOUNTS_READ = "RetailMedia_Accounts_Read"
    ACCOUNTS_MANAGE = "RetailMedia_Accounts_Manage"
    BALANCE_READ = "RetailMedia_Balance_Read"
    BALANCE_MANAGE = "RetailMedia_Balance_Manage"
    BILLING_READ = "RetailMedia_Billing_Read"
    CAMPAIGN_READ = "RetailMedia_Campaign_Read"
    CAMPAIGN_MANAGE = "RetailMedia_Campaign_Manage"


@dataclass(slots=True)
class Application:
    client_id: str
    secret: str
    name: str
    scopes: set[str]
    grant: Grant = "client_credentials"


def default_applications() -> dict[str, Application]:
    every_scope = [scope.value for scope in Scope]
    applications = [
        Application(CLIENT_ID, CLIENT_SECRET, APPLICATION_NAME, set(every_scope)),
        Application(
            ACCOUNTS_CLIENT_ID,
            ACCOUNTS_CLIENT_SECRET,
            f"{APPLICATION_NAME} Accounts",
            {Scope.ACCOUNTS_READ, Scope.ACCOUNTS_MANAGE},
        ),
        # Criteo leaves Accounts Manage to a client-credentials application.
        Application(
            CONSENT_CLIENT_ID,
            CONSENT_CLIENT_SECRET,
            f"{APPLICATION_NAME} Connect",
            set(every_scope) - {Scope.ACCOUNTS_MANAGE},
            "authorization_code",
        ),
    ]
    return {application.client_id: application for application in applications}
