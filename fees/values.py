"""The four values of an account's fees: how they are stored, shown and sent."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from finance_portal.changes.kind import Facts, Shown
from finance_portal.core import money
from finance_portal.criteo import records

RATES = ("demand_managed_rate", "managed_service_rate")
SWITCHES = ("onsite_display_enabled", "onsite_sponsored_products_enabled")


def _rate(value: Any, currency: str) -> str:
    return "Not offered" if value is None else money.percent(Decimal(value))


def _switch(value: Any, currency: str) -> str:
    return "Not offered" if value is None else "On" if value else "Off"


SHOWN = {
    "demand_managed_rate": Shown("Demand-managed rate", _rate),
    "managed_service_rate": Shown("Managed-service rate", _rate),
    "onsite_display_enabled": Shown("Managed service on Onsite Display", _switch),
    "onsite_sponsored_products_enabled": Shown("Managed service on Sponsored Products", _switch),
}


def from_text(text: str) -> Decimal | bool | None:
    """A value that `SHOWN` wrote in the standard format."""
    if text.endswith("%"):
        return Decimal(text.removesuffix("%")) / 100
    return {"On": True, "Off": False}.get(text)


def target_of(account_id: str) -> str:
    return f"fees:{account_id}"


def facts(values: Mapping[str, Any], names: Iterable[str] = SHOWN) -> Facts:
    return {
        name: f"{value.normalize():f}" if isinstance(value := values[name], Decimal) else value
        for name in names
    }


def from_criteo(fees: records.Fees) -> dict[str, Any]:
    demand, managed = fees.demand_managed, fees.managed_service
    return {
        "demand_managed_rate": demand.rate if demand else None,
        "managed_service_rate": managed.rate if managed else None,
    } | {name: getattr(managed, name, None) for name in SWITCHES}


def to_criteo(values: Mapping[str, Any], changed: Iterable[str]) -> records.Fees:
    """Only the fee types that change, but each of those whole, as Criteo requires."""
    fees: dict[str, Any] = {}
    for name in changed:
        if name == "demand_managed_rate":
            fees["demand_managed"] = {"rate": values[name]}
        else:
            switches = {switch: values[switch] for switch in SWITCHES}
            fees["managed_service"] = {"rate": values["managed_service_rate"], **switches}
    return records.Fees.model_validate(fees, by_name=True)
