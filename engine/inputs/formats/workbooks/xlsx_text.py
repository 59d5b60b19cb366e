"""The text of xlsx cells: plain strings in bulk, and those in several fonts one by one."""

import html
import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import polars as pl

from .markup import is_on
from .sheet import Run

_ESCAPE = re.compile(r"_x((?![dD][89a-fA-F])[0-9a-fA-F]{4})_")
_COMMENT = re.compile(r"<!--.*?-->|<!\[CDATA\[(.*?)\]\]>", re.DOTALL)


def plain_markup(xml: str) -> str:
    """The XML as Excel would write it, so that it can be cut at its tags."""
    if "!" in xml and "<!" in xml:  # one character is found much faster than two
        xml = _COMMENT.sub(lambda match: html.escape(match[1] or ""), xml)
    if prefix := re.search(r"<(\w+:)(?:sst|worksheet)\b", xml[:10_000]):
        xml = xml.replace(f"<{prefix[1]}", "<").replace(f"</{prefix[1]}", "</")
    return xml


def plain_texts(markup: pl.Series) -> pl.Series:
    """The text of each string that is in one font; null for the others."""
    texts = markup.str.extract(r"^\s*<t(?:\s[^>/]*)?>([^<]*)</t>\s*(?:</|<phoneticPr|<rPh)")
    return unescaped(texts)


def unescaped(texts: pl.Series) -> pl.Series:
    at = texts.str.contains("&|_x").arg_true()
    return texts.scatter(at, [_unescape(html.unescape(t)) for t in texts[at]]) if len(at) else texts


def runs_of(markup: str, struck: bool) -> list[Run]:
    """A run with no font of its own has the cell's, which may be `struck`."""
    runs = []
    body = re.split(r"</[si][is]>", markup)[0] if "<t" in markup else ""
    for part in ElementTree.fromstring(f"<s>{body}</s>"):
        if part.tag in ("t", "r"):
            text = _unescape((part.text if part.tag == "t" else part.findtext("t")) or "")
            font = part.find("rPr")
            raised = part.find("rPr/vertAlign[@val='superscript']") is not None
            runs.append(Run(text, struck if font is None else is_struck(font), raised))
    return runs


def is_struck(font: Element) -> bool:
    return any(is_on(each.get("val", "1")) for each in font.findall("strike"))


def _unescape(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
