import re
from html import unescape
from html.parser import HTMLParser


def hidden_fields(response):
    fields = re.findall(r'type="hidden" name="([^"]+)" value="([^"]*)"', response.text)
    return {name: unescape(value) for name, value in fields}


class _Fields(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values, self.select = {}, None

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        ticked = attrs.get("type") != "checkbox" or "checked" in attrs
        if tag == "select":
            self.select = attrs["name"]
        elif tag == "option" and "selected" in attrs:
            self.values[self.select] = attrs["value"]
        elif tag == "input" and "name" in attrs and ticked:
            unset = "on" if "checked" in attrs else ""
            self.values.setdefault(attrs["name"], []).append(attrs.get("value", unset))


def as_posted(response):
    """What a browser would send of the page's fields, if nobody touched them."""
    fields = _Fields()
    fields.feed(response.text)
    return fields.values
