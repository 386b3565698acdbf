from datetime import UTC, date, datetime, time, tzinfo


def midnight(day: date, zone: tzinfo) -> datetime:
    """The start of the day. In UTC, because arithmetic on a local time ignores clock changes."""
    return datetime.combine(day, time.min, zone).astimezone(UTC)
