from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from django import forms
from django.forms import BoundField

from finance_portal.pages.forms import PlainSelect

from ..amounts import choices, formulas
from ..amounts.agreement import VALUE_ADD, Count
from ..amounts.choices import Topic
from ..amounts.formulas import Question
from ..amounts.recipe import RATES, Column, Recipe


class Option(NamedTuple):
    widget: Any
    agrees: int
    best: bool


class Asked(NamedTuple):
    topic: Topic
    field: BoundField
    options: list[Option]
    rate: BoundField | None
    lacking: BoundField | None


class FormulaForm(forms.Form):
    """Nothing is ticked at first: the portal has no guess of its own."""

    seen = forms.IntegerField(required=False, widget=forms.HiddenInput)

    def __init__(
        self,
        data: Any,
        *,
        earlier: Recipe | None,
        headers: Mapping[str, str],
        counts: Mapping[str, Count],
        questions: Sequence[Question],
    ) -> None:
        latest = formulas.latest()
        super().__init__(data, initial={"seen": latest and latest.pk})
        self._earlier, self._topics = earlier, list(choices.topics(earlier, headers, counts))
        known = earlier.columns if earlier else {}
        self._columns = {
            key: known.get(key, Column(header))._replace(header=header)
            for key, header in headers.items()
        }
        for topic in self._topics:
            self.fields[self._name("answer", topic.key)] = forms.ChoiceField(
                label=topic.title,
                choices=[(name, answer.label) for name, answer in topic.answers.items()],
                initial=topic.chosen,
                widget=forms.RadioSelect,
                error_messages={"required": "Choose one."},
            )
        for key, column in self._columns.items():
            self.fields[self._name("rate", key)] = forms.ChoiceField(
                label="If it is a fee, compare it with",
                choices=[("", "No rate"), *RATES.items()],
                initial=column.rate,
                required=False,
                widget=PlainSelect,
            )
            if lacking := [each.month for each in questions if each.key == key and not each.is_new]:
                self.fields[self._name("lacking", key)] = forms.MultipleChoiceField(
                    label="It is missing or has text in these reports. Bill what is there for",
                    choices=[(f"{month:%Y-%m}", f"{month:%B %Y}") for month in lacking],
                    required=False,
                    widget=forms.CheckboxSelectMultiple,
                    help_text="A month that you do not tick is not billed until its report has it.",
                )

    def asked(self) -> Iterator[Asked]:
        for topic in self._topics:
            field, count = self[self._name("answer", topic.key)], topic.evidence
            options = [
                Option(widget, count.agree[answer.sign], count.favours(answer.sign, answer.fee))
                for widget, answer in zip(field, topic.answers.values(), strict=True)
            ]
            names = (self._name(kind, topic.key) for kind in ("rate", "lacking"))
            rate, lacking = (self[name] if name in self.fields else None for name in names)
            yield Asked(topic, field, options, rate, lacking)

    def decision(self) -> dict[str, Any]:
        """The arguments of `confirm_formula`."""
        data, name = self.cleaned_data, self._name
        answers = {each.key: each.answers[data[name("answer", each.key)]] for each in self._topics}
        further = {
            key: column._replace(
                rate=data[name("rate", key)],
                lacking=sorted({*column.lacking, *data.get(name("lacking", key), ())}),
            )
            for key, column in self._columns.items()
        }
        return {
            "recipe": choices.recipe_of(self._earlier, answers, further),
            "seen": data["seen"],
            "answers_value_add": answers[VALUE_ADD].in_spend is not None,
        }

    @staticmethod
    def _name(kind: str, key: str) -> str:
        return f"{kind}-{key}".replace(" ", "_")


class AcceptForm(forms.Form):
    difference = forms.DecimalField(widget=forms.HiddenInput)
    reason = forms.CharField(max_length=500, help_text="Why the report's figure is the right one.")
