from typing import Any

from django import forms

from finance_portal.sheets.amounts import NumberFormat
from finance_portal.sheets.dates import DateOrder
from finance_portal.sheets.reading import MAX_BYTES, MAX_ROWS

from .report import Repeats, Unseen

UNDECIDED = ("", "Not chosen")
UNSEEN = [UNDECIDED, (Unseen.SKIP, "Leave them out"), (Unseen.SEND, "Send them too")]


class UploadForm(forms.Form):
    file = forms.FileField(
        required=False,
        allow_empty_file=True,
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx,.xls,.ods"}),
        help_text=f"XLSX, XLS, ODS, CSV or TSV, up to {MAX_ROWS:,} rows and {MAX_BYTES >> 20} MB.",
    )
    cells = forms.CharField(
        label="Or paste cells",
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 6, "spellcheck": "false", "wrap": "off"}),
        help_text="Copy them from your spreadsheet, with the header row.",
    )

    def clean(self) -> None:
        file, cells = self.cleaned_data.get("file"), self.cleaned_data.get("cells", "").strip()
        if not self.errors and bool(file) == bool(cells):
            both = ", not both" if file else ""
            raise forms.ValidationError(f"Choose a file or paste cells{both}.")

    def source(self) -> dict[str, Any]:
        if file := self.cleaned_data["file"]:
            return {"name": file.name, "content": file.read()}
        # With a byte-order mark, so that the encoding is never guessed.
        content = self.cleaned_data["cells"].encode("utf-8-sig", errors="replace")
        return {"name": "Pasted cells", "content": content}


class OptionsForm(forms.Form):
    number_format = forms.ChoiceField(
        label="Amounts are written like",
        required=False,
        choices=[UNDECIDED, *((each.value, each.example) for each in NumberFormat)],
    )
    date_order = forms.ChoiceField(
        label="Dates are written like",
        required=False,
        choices=[UNDECIDED, *((each.value, each.example) for each in DateOrder)],
    )
    hidden_rows = forms.ChoiceField(
        label="Hidden and filtered rows", required=False, choices=UNSEEN
    )
    struck_rows = forms.ChoiceField(label="Struck-through rows", required=False, choices=UNSEEN)
    repeats = forms.ChoiceField(
        label="Rows that were already sent",
        choices=[
            (Repeats.HOLD, "Not chosen"),
            (Repeats.SKIP, "Leave them out"),
            (Repeats.AGAIN, "Send them again: a repeat is meant"),
        ],
    )
