"""Which spare column may be a field that the file lacks. It only preselects; the user decides."""

from collections.abc import Mapping, Sequence

from finance_portal.sheets.cells import Type
from finance_portal.sheets.reading import Expected

from . import vocabulary as words
from .clues import Sample, is_id
from .vocabulary import word_of


def fill(lacking: Sequence[Sequence[Expected]], spare: Mapping[int, Sample]) -> dict[int, str]:
    """For each group of fields, the key of one at the position of the column most like it."""
    found: dict[int, str] = {}
    for group in lacking:
        scored = [
            (_likeness(sample, field), -position, field.key)
            for field in group
            for position, sample in spare.items()
            if position not in found and _could_hold(sample, field)
        ]
        if scored:
            _, position, key = max(scored, key=lambda each: each[:2])
            found[-position] = key
    return found


def _could_hold(sample: Sample, field: Expected) -> bool:
    if sample.mostly(is_id):
        return field.type is Type.ID
    if sample.is_dated:
        return field.type is Type.DATE
    if sample.unit.percent or sample.mostly(lambda cell: str(cell).endswith("%")):
        return field.type is Type.RATE
    if sample.is_numeric:
        return field.type in (Type.MONEY, Type.RATE)
    return bool(sample.cells) and field.type is Type.TEXT and not sample.is_headed(words.REMARKS)


def _likeness(sample: Sample, field: Expected) -> int:
    names = {word for name in (field.header, *field.aliases) for word in word_of(name).split()}
    shared = len(names.intersection(sample.heading.split()))
    return shared + (field.type is Type.ID) + bool(sample.unit.currencies)
