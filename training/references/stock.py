"""The names, titles and prose from which references are made up."""

import re
import xml.etree.ElementTree as ElementTree
from collections import defaultdict
from pathlib import Path

from grobid import Piece

TEI = "{http://www.tei-c.org/ns/1.0}"
LANGUAGES = {
    "en": ("edgeworth", "mitford-letters"),
    "de": ("hanslick", "escher", "berlin-intellectuals"),
    "fr": ("destournelles",),
}
OPENERS = {
    "en": "the|an?|on|some|our",
    "de": "d(?:er|ie|as)|eine?|über|zu[rm]|vom",
    "fr": "les?|la|une?|sur|du",
}
MOST_FILES = 250
Stock = dict[str, list[str]]


def words_of(element: ElementTree.Element) -> str:
    return " ".join("".join(element.itertext()).split())


def add_edition(folder: Path, language: str, found: dict[str, set[str]]) -> None:
    phrase = re.compile(rf"\b(?:{OPENERS[language]})(?: [^\W\d_][\w'’]*){{0,7}} [^\W\d_]{{5,}}")
    files = sorted(folder.glob("registers/**/*.xml")) + sorted(folder.glob("texts/**/*.xml"))
    for file in files[:MOST_FILES]:
        try:
            root = ElementTree.parse(file).getroot()
        except ElementTree.ParseError:
            continue
        for element in root.iter():
            name = element.tag.removeprefix(TEI)
            text = (
                words_of(element) if name in ("forename", "surname", "p", "note", "title") else ""
            )
            if name in ("forename", "surname"):
                if re.fullmatch(r"[^\W\d_]{3,}(-[^\W\d_]{3,})?", text) and text[0].isupper():
                    found[name].add(text)
            elif name == "title" and element.get("level") in ("a", "m") and 3 < len(text) < 90:
                found[f"title {language}"].add(text.strip(" .,"))
            elif name in ("p", "note"):
                found[f"title {language}"].update(
                    one[0].upper() + one[1:] for one in phrase.findall(text)
                )
                cites = element.find(f".//{TEI}bibl") is not None or re.search(
                    r"\b(S|pp?|Bd|[Vv]ol|Nr|[Vv]gl|ed)\.|\(\d{4}\)", text
                )
                if not cites:
                    sentences = re.split(r"(?<=[a-zß]{3}[.!?]) (?=[A-Z])", text)
                    kind = "comment" if name == "note" else "prose"
                    found[f"{kind} {language}"].update(s for s in sentences if 12 < len(s) < 220)


def gather(editions: Path, references: list[list[Piece]]) -> Stock:
    """From the lists in phrases.txt, from editions, and from the references that are trained on."""
    found: dict[str, set[str]] = defaultdict(set)
    for language, names in LANGUAGES.items():
        for name in names:
            add_edition(editions / name, language, found)
    for piece in (piece for pieces in references for piece in pieces):
        if piece.tag == "author":
            found["surname"].update(
                re.findall(r"[A-Z]\. ([A-Z][a-zäöüéè]{1,14})\b(?=,|$)", piece.text)
            )
        elif piece.text.isascii():
            found[piece.tag].add(piece.text)
    stock = {key: sorted(values) for key, values in found.items()}
    for line in Path(__file__).with_name("phrases.txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            key, values = line.split(": ", 1)
            stock[key] = stock.get(key, []) + values.split("|")
    return stock
