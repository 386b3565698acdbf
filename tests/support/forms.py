import re
from html import unescape


def hidden_fields(response):
    fields = re.findall(r'type="hidden" name="([^"]+)" value="([^"]*)"', response.text)
    return {name: unescape(value) for name, value in fields}
