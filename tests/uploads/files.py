"""Files to upload, and the steps of an upload in a line each."""

import csv
import io

import openpyxl
from django.core.management import call_command

from finance_portal.uploads import services

FUNDS_HEADER = ("Balance ID", "Amount")


def as_csv(*rows, delimiter=",", encoding="utf-8"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue().encode(encoding)


def as_xlsx(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return saved(book)


def saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


def body(response):
    assert response.status_code == 200
    return b"".join(response.streaming_content)


def workbook(response):
    return openpyxl.load_workbook(io.BytesIO(body(response)))


def records(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


def fill(book, key, **values):
    """Type into the row that has this first cell; columns are named in lower case."""
    sheet = book.worksheets[0]
    headers = [cell.value.lower().replace(" ", "_").replace("-", "_") for cell in sheet[1]]
    (row,) = [row for row in sheet.iter_rows() if row[0].value == key]
    for name, value in values.items():
        row[headers.index(name)].value = value


def upload(user, *rows, kind="funds", content=None, **options):
    content = as_csv(*rows) if content is None else content
    found = services.preview(actor=user, kind=kind, name="q1.csv", content=content, **options)
    services.store(upload=found)
    return found


def confirm(found, **consent):
    seal = found.report.seal
    return services.confirm(actor=found.uploaded_by, upload=found, seal=seal, **consent)


def statuses(found):
    return [entry.status for entry in found.report.entries]


def remarks(found):
    return [" ".join(entry.remarks) for entry in found.report.entries]


def command(path, *flags, kind="funds", user="otto"):
    call_command("upload", kind, str(path), "--user", user, *map(str, flags))
