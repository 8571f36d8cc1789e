"""Writes the TEI from which the reference model is trained, and that on which it is scored.

Usage: prepare.py GROBID_FOLDER EDITIONS_FOLDER OUT_FOLDER SHARE...
The shares to train on are any of train, dev and test.
"""

import random
import re
import sys
from pathlib import Path

import grobid
from grobid import Piece
from stock import Stock, gather
from styles import Style, flat

MADE_UP = 6000
VARIED = 6000
NAME_LISTS = 9000
NOTES = 5000
LANGUAGES = ["en", "en", "de", "de", "fr"]
HEAD = (
    '<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title/></titleStmt>'
    "<publicationStmt><p/></publicationStmt><sourceDesc><p/></sourceDesc></fileDesc></teiHeader>"
)


def write(file: Path, holder: str, tag: str, items: list[list[Piece]]) -> None:
    lines = "\n".join(Piece("", tag, tuple(pieces)).xml() for pieces in items)
    file.parent.mkdir(parents=True, exist_ok=True)
    body = f"<text><body><{holder}>\n{lines}\n</{holder}></body></text></TEI>\n"
    file.write_text(HEAD + body, encoding="utf-8")


def labelled(pieces: list[Piece], dice: random.Random) -> list[Piece]:
    if dice.random() > 0.3 or any(piece.tag == "label" for piece in pieces):
        return pieces
    letters = "".join(dice.choices("ABCDEFGHKLMNPRSTW", k=dice.randint(1, 3)))
    stem = next((piece.text for piece in pieces if piece.tag), "")[: dice.choice([3, 3, 5])]
    codes = [letters, stem if stem.isalpha() else letters, letters + "+"]
    number = str(dice.randint(1, dice.choice([9, 60, 60, 250])))
    code = dice.choice(codes) + f"{dice.randint(0, 99):02}" + dice.choice(["", "", "", "a"])
    before, text, after = dice.choice(
        [("[", number, "] "), ("", number, ". ")] * 3
        + [("", number, " "), ("", number, " "), ("(", number, ") "), ("", number, ") ")]
        + [("[", code, "] "), ("[", code, "] "), ("[", number, "]"), ("", number, ".")]
    )
    return [Piece(before), Piece(text, "label"), Piece(after), *pieces]


def varied(pieces: list[Piece], style: Style) -> list[Piece]:
    """A real reference with other authors, and often without the title of its article."""
    result: list[Piece | str] = []
    skipping = False
    for at, piece in enumerate(pieces):
        if piece.tag in ("author", "editor"):
            result.append(style.names(piece.tag))
        elif piece.tag == 'title level="a"' and at == 3 and style.chance(0.35):
            result[-1] = style.dice.choice([". ", ". ", ", "])
            skipping = True
        elif piece.tag:
            result.append(piece)
        elif not skipping:
            # Scans have put spaces on the wrong side of many separators.
            result.append(re.sub(r" ?([,.;:]) ?(?=\w|$)", r"\1 ", piece.text))
        else:
            skipping = False
    return flat(result)


def note(stock: Stock, real: list[list[Piece]], dice: random.Random) -> list[Piece]:
    """Comment, references, or both."""
    style = Style(stock, dice, dice.choice(LANGUAGES))

    def remark() -> str:
        known = f"comment {style.language}" in stock and style.chance(0.6)
        return style.any("comment" if known else "prose")

    pieces: list[Piece | str] = [remark() + " "] if style.chance(0.45) else []
    count = dice.choice([0, 0, 1, 1, 1, 1, 2, 2, 3])
    for at in range(count):
        cue = style.any("see") + " " if style.chance(0.25 if at else 0.5) else ""
        reference = dice.choice(real) if style.chance(0.25) else style.reference()
        tagged = [index for index, piece in enumerate(reference) if piece.tag]
        rest = "".join(piece.text for piece in reference[tagged[-1] + 1 :]).rstrip(" .;,")
        rest += "." if rest.endswith("f") else ""
        whole = (*reference[: tagged[-1] + 1], Piece(rest))
        end = (
            dice.choice(["; ", "; ", "; ", ". ", f" {style.any('and')} "])
            if at < count - 1
            else "."
        )
        pieces += [cue, Piece("".join(piece.text for piece in whole), "bibl", whole), end]
    if not count or style.chance(0.2):
        pieces.append(" " + remark())
    return flat(pieces)


def main(source: Path, editions: Path, out: Path, shares: list[str]) -> None:
    dice = random.Random(1)
    references: dict[str, list[list[Piece]]] = {"train": [], "dev": [], "test": []}
    authors: dict[str, list[Piece]] = {"train": [], "dev": [], "test": []}
    for file in sorted(source.glob("references/*")):
        references[grobid.share_of(file)] += grobid.references(file)
    for file in sorted(source.glob("names/*")):
        authors["train" if grobid.share_of(file) == "train" else "test"] += grobid.author_lists(
            file
        )
    for share in ("dev", "test"):
        write(out / share / "fields.xml", "listBibl", "bibl", references[share])
        # The author lists come without references, so each takes the place of another's authors.
        hosts = [one for one in references[share] if one[1].tag == "author"]
        spliced = [
            flat([author, *(piece if piece.tag else piece.text for piece in host[2:])])
            for author, host in zip(authors[share], dice.sample(hosts, len(hosts)), strict=False)
        ]
        write(out / share / "names.xml", "listBibl", "bibl", spliced)

    real = [one for share in shares for one in references[share]]
    stock = gather(editions, real)

    def style() -> Style:
        return Style(stock, dice, dice.choice(LANGUAGES))

    made_up = [flat([*style().reference(), dice.choice([".", ".", ""])]) for _ in range(MADE_UP)]
    made_up += [varied(one, style()) for one in dice.sample(real, VARIED)]
    write(out / "fields.xml", "listBibl", "bibl", [labelled(one, dice) for one in real + made_up])
    lists = [author for share in shares for author in authors[share]] * 4
    lists += [piece for one in real for piece in one if piece.parts]
    lists += [style().names("author") for _ in range(NAME_LISTS)]
    write(out / "names.xml", "listBibl", "bibl", [[author] for author in lists])
    write(out / "notes.xml", "div", "note", [note(stock, real, dice) for _ in range(NOTES)])
    print({share: (len(references[share]), len(authors[share])) for share in references})


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), Path(sys.argv[3]), sys.argv[4:])
