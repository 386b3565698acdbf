"""Which of the words in Criteo's replies are the API's own, and so may be shared."""

import re
from collections.abc import Iterable, Iterator

from finance_portal.criteo import records

WITHHELD = "(withheld)"
# The fields whose values come from a fixed set, each with the values that the portal knows.
ENUMS = {
    "status": "active inactive scheduled ended archived pending success failed expired",
    "type": "demand supply auction preferred",
    "subtype": "brand seller",
    "subType": "brand seller",
    "balanceType": "capped uncapped",
    "spendType": "onsite offsite offsiteAwareness lockout",
    "privateMarketBillingType": "billByRetailer billByCriteo notApplicable",
    "changeType": "balanceCreated balanceAdded balanceRemoved balanceCapped balanceUncapped "
    "valueAdd balanceName startDate endDate retailerPoNumber criteoPoNumber retailerId",
}
# Letters only, so that no ID or amount fits; and short, so that no token does.
_WORD = re.compile(r"[A-Za-z]{1,40}|[a-z]{1,15}(-[a-z]{1,15}){1,5}")
_SHORTEST_NAME = 3
_OUR_FIELDS = {
    "data",
    "attributes",
    "metadata",
    "meta",
    "errors",
    "warnings",
    *ENUMS,
    *(
        name
        for model in vars(records).values()
        if isinstance(model, type) and issubclass(model, records.Record)
        for field in model.model_fields.values()
        for name in (field.alias, field.validation_alias)
        if isinstance(name, str)
    ),
}


class Vocabulary:
    """A key or an enum's value could still be a name, so each is held against all free text."""

    def __init__(self, bodies: Iterable[object]) -> None:
        texts = {text.lower() for body in bodies for text in _free_text(body)}
        self._words = {word for text in texts for word in re.findall("[a-z]+", text)}
        self._names = {name for text in texts if len(name := _letters(text)) >= _SHORTEST_NAME}

    def field(self, name: str) -> str:
        is_camel_case = name[:1].islower() and "-" not in name
        return name if name in _OUR_FIELDS else self.word(name if is_camel_case else None)

    def word(self, value: object) -> str:
        if not (isinstance(value, str) and _WORD.fullmatch(value)):
            return WITHHELD
        letters = _letters(value.lower())
        parts = re.findall("[A-Z]?[a-z]+|[A-Z]+", value)
        runs = {
            "".join(parts[start:end]).lower()
            for start in range(len(parts))
            for end in range(start + 1, len(parts) + 1)
        }
        return WITHHELD if letters in self._words or runs & self._names else value


def is_known(field: str, value: object) -> bool:
    return value is None or str(value).lower() in ENUMS[field].lower().split()


def _letters(text: str) -> str:
    return re.sub("[^a-z]", "", text)


def _free_text(value: object, key: str = "") -> Iterator[str]:
    if isinstance(value, dict):
        for name, each in value.items():
            # Criteo's complaints and links use the names of its own fields.
            if name not in ("errors", "warnings", "metadata", "meta"):
                yield from _free_text(each, name)
    elif isinstance(value, list):
        for each in value:
            yield from _free_text(each, key)
    elif isinstance(value, str) and key not in ENUMS:
        yield value
