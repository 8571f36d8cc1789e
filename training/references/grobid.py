"""Reads GROBID's references and author lists, and brings them to Rubricator's conventions."""

import html
import re
import zlib
from dataclasses import dataclass, replace
from pathlib import Path

UNITS = {"pp": "page", "pages": "page", "vol": "volume"}
PLAIN = {"author", "editor", "date", "publisher", "pubPlace", "idno", "note"}
RENAMED = {"ptr": "ref", "notes": "note", "pubplace": "pubPlace", "year": "date"}
ELEMENT = re.compile(r"<(\w+)([^>]*)(?<!/)>(.*?)</\1>", re.S)
LABEL = re.compile(r"^(\s*\[\s*)(\w{1,8})(\s*\].*)$|^(\s*)(\d{1,3})(\s*[.)]?\s*)$", re.S)
QUOTES = {'"': '"', "“": "”", "'": "'", "‘": "’", "«": "»", "(": ")", "[": "]"}


@dataclass(frozen=True)
class Piece:
    """Text between tags, or a start tag's content with its text or its own pieces."""

    text: str
    tag: str = ""
    parts: tuple["Piece", ...] = ()

    def xml(self) -> str:
        inner = "".join(part.xml() for part in self.parts) or html.escape(self.text, quote=False)
        return f"<{self.tag}>{inner}</{self.tag.split()[0]}>" if self.tag else inner


def share_of(file: Path) -> str:
    """Whole files are held back. The one that holds two fifths of all references never is."""
    tenth = zlib.crc32(file.name.encode()) % 10
    return "train" if file.name == "citations.xml" or tenth > 2 else "dev" if tenth == 2 else "test"


def plain(markup: str) -> str:
    text = html.unescape(re.sub(r"<[^>]*>", "", markup.replace("<lb/>", " ")))
    return re.sub(r"[\s\x00-\x1f]+", " ", text)


def tag_of(name: str, attributes: str) -> str:
    found = re.search(r'(?:level|unit|type)="(\w+)"', attributes)
    value = found.group(1) if found else ""
    if name == "title":
        return f'title level="{value if value in ("a", "m", "j", "s") else "m"}"'
    if name == "biblScope":
        unit = UNITS.get(value, value)
        return f'biblScope unit="{unit if unit in ("volume", "issue", "chapter") else "page"}"'
    if name == "orgName":
        return "orgName" if value == "collaboration" else "publisher"
    if value == "report":
        return "note"
    return name if name in PLAIN else RENAMED.get(name, "")


def ends_in_initial(names: str) -> bool:
    """Whether a full stop after these names belongs to them, as in "Roe, A." and not "Roe A."."""
    dotted = re.search(r"[.,\-]\s?[^\W\d_]$", names) or (
        re.search(r"\b[^\W\d_]$", names) and re.search(r"\b[^\W\d_]\s?\.", names)
    )
    return bool(dotted or re.search(r"\b(al|Jr)$", names))


def trimmed(text: str, tag: str) -> tuple[str, str, str]:
    """The separators before, the field itself, and the separators after."""
    core = text.strip(" ,;:")
    if len(core) > 2 and QUOTES.get(core[0]) == core[-1] and core[-1] not in core[1:-1]:
        core = core[1:-1].strip(" ,;:")
    if core.endswith("."):
        bare = core.rstrip(" .")
        if tag in ("author", "editor"):
            core = core if ends_in_initial(bare) else bare
        elif tag != 'title level="j"' and re.search(r"([^\W\d_]{5}|[\d)])$", bare):
            core = bare
    start = text.find(core)
    return text[:start], core, text[start + len(core) :]


def joined(pieces: list[Piece]) -> list[Piece]:
    """Neighbouring authors share one element, and so do the parts of a report's designation."""
    result: list[Piece] = []
    for piece in pieces:
        between = result[-1].text if len(result) > 1 and not result[-1].tag else "no"
        gap = r"[\s,;&]*(and|et)?\s*" if piece.tag in ("author", "editor") else r"\s*"
        mergeable = piece.tag in ("author", "editor", "note") and not piece.parts
        if mergeable and re.fullmatch(gap, between) and result[-2].tag == piece.tag:
            result[-2:] = [Piece(result[-2].text + between + piece.text, piece.tag)]
        else:
            result.append(piece)
    return result


def reference(markup: str) -> list[Piece]:
    pieces: list[Piece] = []
    between = ""
    at = 0
    for found in ELEMENT.finditer(markup):
        tag = tag_of(found.group(1), found.group(2))
        before, core, after = trimmed(plain(found.group(3)), tag)
        between += plain(markup[at : found.start()]) + before
        at = found.end()
        if not tag or not core:
            between += core + after
            continue
        following = after + plain(markup[at : at + 1])
        if tag in ("author", "editor") and following == "." and ends_in_initial(core):
            core, after, at = core + ".", "", at + 1 - len(after)
        field = Piece(core, "author", (Piece(core, tag),)) if tag == "orgName" else Piece(core, tag)
        pieces += [Piece(between), field]
        between = after
    pieces = joined([*pieces, Piece(between + plain(markup[at:]))])
    tags = [piece.tag for piece in pieces]
    if sum(tag.startswith("title") for tag in tags) == 1 and {"publisher", "pubPlace"} & set(tags):
        # Many a book is tagged as an article.
        pieces = [replace(one, tag=one.tag.replace('level="a"', 'level="m"')) for one in pieces]
    label = LABEL.match(pieces[0].text)
    if label and len(pieces) > 1:
        before, code, after = (group for group in label.groups() if group is not None)
        pieces[:1] = [Piece(before), Piece(code, "label"), Piece(after)]
    return pieces


def references(file: Path) -> list[list[Piece]]:
    text = file.read_text(encoding="utf-8", errors="replace")
    found = re.findall(r"<bibl(?:\s[^>]*)?>(.*?)</bibl>", re.sub(r"(?s)<!--.*?-->", "", text), re.S)
    return [pieces for pieces in map(reference, found) if len(pieces) > 1]


def author_lists(file: Path) -> list[Piece]:
    """Initials and middle names become one forename, with their full stops."""
    authors = []
    for markup in re.findall(r"<author>(.*?)</author>", file.read_text(encoding="utf-8"), re.S):
        markup = markup.replace("middlename>", "forename>").replace("lastname>", "surname>")
        markup = re.sub(r"</forename>([\s.\-]*)<forename>", r"\1", markup)
        markup = re.sub(r"(\b[^\W\d_])</forename>\.", r"\1.</forename>", markup)
        parts = []
        at = 0
        for found in re.finditer(r"<(forename|surname)>(.*?)</\1>", markup, re.S):
            parts += [Piece(plain(markup[at : found.start()]))]
            parts += [Piece(plain(found.group(2)).strip(), found.group(1))]
            at = found.end()
        if parts:
            rest = plain(markup[at:]).rstrip(" ,;:")
            parts = [*parts, Piece(rest if rest.endswith("al.") else rest.rstrip(" ."))]
            authors.append(Piece("".join(part.text for part in parts), "author", tuple(parts)))
    return authors
