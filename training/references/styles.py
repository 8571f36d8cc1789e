"""Makes up references in the styles of the humanities, in English, German and French."""

import random

from grobid import Piece
from stock import Stock

QUOTES = {
    "en": [("“", "”"), ("‘", "’"), ('"', '"'), ("'", "'"), ("", ""), ("", "")],
    "de": [("„", "“"), ("»", "«"), ("", ""), ("", ""), ("", ""), ("", "")],
    "fr": [("« ", " »"), ("« ", " »"), ("«", "»"), ('"', '"'), ("", "")],
}
NAME_ORDERS = ["F S"] * 4 + ["S, F"] * 5 + ["S F", "S F", "S (F)", "S"]
Pieces = list[Piece | str]


class Style:
    """One house style, drawn at random."""

    def __init__(self, stock: Stock, dice: random.Random, language: str) -> None:
        self.stock, self.dice, self.language = stock, dice, language
        self.stop = dice.choice([", ", ", ", ". "])
        self.order = dice.choice(NAME_ORDERS)
        self.initials = dice.choice(["", "", "", ". ", ". ", ".", "bare"])
        self.capitals = self.chance(0.35 if language == "fr" else 0.06)
        self.italics = self.chance(0.2)
        self.year_first = self.chance(0.35)
        self.quotes = dice.choice(QUOTES[language])
        if self.order == "S F" and not self.capitals and not self.initials:
            self.initials = "bare"

    def chance(self, probability: float) -> bool:
        return self.dice.random() < probability

    def any(self, key: str) -> str:
        return self.dice.choice(self.stock.get(f"{key} {self.language}") or self.stock[key])

    def person(self, order: str) -> Pieces:
        given = [self.any("forename") for _ in range(self.dice.choice([1, 1, 1, 1, 2, 2, 3]))]
        if self.initials == "bare":
            forename = "".join(name[0] for name in given)
        elif self.initials:
            letters = (".-".join(part[0] for part in name.split("-")) for name in given)
            forename = self.initials.join(letters) + "."
        else:
            rest = (name[0] + "." if self.chance(0.65) else name for name in given[1:])
            forename = " ".join([given[0], *rest])
        surname = self.any("surname")
        if self.chance(0.07):
            surname = f"{self.any('particle')} {surname}"
        elif self.chance(0.04):
            surname += self.dice.choice("--- ") + self.any("surname")
        parts = {
            "F": Piece(forename, "forename"),
            "S": Piece(surname.upper() if self.capitals else surname, "surname"),
        }
        return [parts.get(letter, letter) for letter in order]

    def names(self, tag: str) -> Piece:
        if self.chance(0.05):
            body = self.any("body")
            return Piece(body, tag, (Piece(body, "orgName"),))
        count = self.dice.choice([1, 1, 1, 1, 2, 2, 3, 4])
        separator = self.dice.choice(
            [", ", ", ", "; ", "/", " / "][: 5 if self.language == "de" else 3]
        )
        later = "F S" if self.order == "S, F" and self.chance(0.3) else self.order
        parts = self.person(self.order)
        for at in range(1, count):
            last = at == count - 1 and "/" not in separator and self.chance(0.65)
            conjunction = self.dice.choice([" ", " ", ", "]) + self.any("and") + " "
            parts += [conjunction if last else separator, *self.person(later)]
        if self.chance(0.08):
            parts.append(self.dice.choice([" ", ", "]) + self.any("others"))
        return Piece("".join(piece.text for piece in flat(parts)), tag, tuple(flat(parts)))

    def year(self) -> str:
        return str(self.dice.randint(*self.dice.choice([(1750, 1950), (1950, 2025), (1980, 2025)])))

    def title(self, level: str) -> Piece:
        modern = self.language == "en" and self.chance(0.4)
        text = self.any(f'title level="{level}"' if modern else "title")
        if self.language == "en" and self.chance(0.6):
            text = " ".join(w[0].upper() + w[1:] if len(w) > 3 else w for w in text.split())
        if self.chance(0.35):
            second = self.any("subtitle" if self.chance(0.5) else "title")
            filled = (
                self.any("surname") if c == "@" else self.year() if c == "#" else c for c in second
            )
            marks = {"en": [": "], "de": [". ", ". ", ": ", " – "], "fr": [". ", " : ", ", "]}
            text += self.dice.choice(marks[self.language]) + "".join(filled)
        return self.emphasised(text + ("?" if self.chance(0.02) else ""), level)

    def emphasised(self, text: str, level: str) -> Piece:
        inner = (Piece(text, 'hi rend="italic"'),) if self.italics and level in "mj" else ()
        return Piece(text, f'title level="{level}"', inner)

    def scope(self, unit: str, cue: str | None = None) -> Pieces:
        number = self.dice.randint(1, {"page": 600, "volume": 90}.get(unit, 8))
        text = str(number)
        if unit == "page" and self.chance(0.7):
            text += self.dice.choice("-–") + str(number + self.dice.randint(1, 40))
        elif unit == "volume" and self.chance(0.12):
            text = self.dice.choice(["I", "II", "III", "IV", "XII", "XLVI", "ii", "xxiv"])
        following = (
            [self.dice.choice([" f.", " ff.", "f."])]
            if text.isdigit() and unit == "page" and self.chance(0.15)
            else []
        )
        return [
            self.any(unit) if cue is None else cue,
            Piece(text, f'biblScope unit="{unit}"'),
            *following,
        ]

    def late_year(self, before: str, after: str = "") -> Pieces:
        return [] if self.year_first else [before, Piece(self.year(), "date"), after]

    def imprint(self) -> Pieces:
        place, house = (
            Piece(self.any("place"), "pubPlace"),
            Piece(self.any("publisher"), "publisher"),
        )
        colon = " : " if self.language == "fr" else ": "
        year = self.late_year(" " if self.language == "de" and self.chance(0.7) else ", ")
        forms: list[Pieces] = [
            [place],
            [place, colon, house],
            [place, colon, house],
            [place, ", ", house],
            [house, ", ", place],
            [house],
        ]
        body = (
            self.dice.choice(
                forms + {"de": forms[:1] * 3, "fr": forms[3:4] * 3}.get(self.language, [])
            )
            + year
        )
        edition: Pieces = (
            [self.stop, Piece(self.any("edition"), "note")] if self.chance(0.1) else []
        )
        series: Pieces = []
        if self.chance(0.1):
            number = [" ", *self.scope("volume", "")] if self.chance(0.7) else []
            series = [
                self.dice.choice([" (", " (= "]),
                self.emphasised(self.any("series"), "s"),
                *number,
                ")",
            ]
        volume = (
            [", ", *self.scope("volume", self.stock[f"volume {self.language}"][0])]
            if self.chance(0.1)
            else []
        )
        framed = (
            [" (", *body, ")"]
            if self.language == "en" and self.chance(0.35)
            else [self.stop, *body]
        )
        return edition + volume + (series + framed if self.chance(0.5) else framed + series)

    def head(self) -> Pieces:
        if self.chance(0.07):
            sign = self.dice.choice(["—", "———", "–––", "---", "____", self.any("same author")])
            who: Pieces = [Piece(sign, "author")]
        elif self.chance(0.1):
            cue = self.any("edited after")
            who = [self.names("editor"), cue if cue.startswith(",") else " " + cue]
        else:
            who = [self.names("author")]
        stop = ": " if self.chance(0.55 if self.language == "de" else 0.05) else self.stop
        if not self.year_first:
            return [*who, stop]
        before, after = self.dice.choice(
            [
                (" (", ")" + stop),
                (" (", ")" + stop),
                (" (", ") "),
                (self.stop, self.stop),
                (" ", stop),
            ]
        )
        return [
            *who,
            before,
            Piece(self.year() + ("b" if self.chance(0.04) else ""), "date"),
            after,
        ]

    def part_title(self) -> Pieces:
        opening, closing = self.quotes
        inside = self.language == "en" and closing and self.chance(0.5)
        return [
            opening,
            self.title("a"),
            self.stop[0] + closing + " " if inside else closing + self.stop,
        ]

    def book(self) -> Pieces:
        editor: Pieces = (
            [self.stop, self.any("edited before"), " ", self.forward("editor")]
            if self.chance(0.12)
            else []
        )
        place = (
            [", ", *self.scope(self.dice.choice(["page"] * 9 + ["chapter"]))]
            if self.chance(0.35)
            else []
        )
        return [*self.head(), self.title("m"), *editor, *self.imprint(), *place]

    def forward(self, tag: str) -> Piece:
        order, self.order = self.order, "F S"
        names = self.names(tag)
        self.order = order
        return names

    def chapter(self) -> Pieces:
        cue = self.any("edited after")
        editors = self.forward("editor") if self.chance(0.5) else self.names("editor")
        forms: list[Pieces] = [
            [
                editors,
                cue if cue.startswith(",") else " " + cue,
                self.dice.choice([", ", ": ", " "]),
                self.title("m"),
            ],
            [self.title("m"), self.stop, self.any("edited before"), " ", self.forward("editor")],
            [editors, self.dice.choice([", ", ": "]), self.title("m")],
            [self.title("m")],
        ]
        holder = self.dice.choices(forms, [6, 3, 1, 1])[0]
        pages = [", ", *self.scope("page")]
        rest = self.imprint() + pages if self.chance(0.8) else pages + self.imprint()
        return [*self.head(), *self.part_title(), self.any("in"), " ", *holder, *rest]

    def article(self) -> Pieces:
        journal = self.any(
            "journal" if self.language != "en" or self.chance(0.6) else 'title level="j"'
        )
        cue = self.any("in") + " " if self.chance(0.8 if self.language == "de" else 0.12) else ""
        issues: list[Pieces] = [
            [],
            [],
            [", ", *self.scope("issue")],
            ["(", *self.scope("issue", ""), ")"],
            [self.dice.choice("/.:"), *self.scope("issue", "")],
        ]
        numbers = [self.dice.choice([" ", ", "]), *self.scope("volume"), *self.dice.choice(issues)]
        date = self.late_year(*self.dice.choice([(" (", ")"), (" (", ")"), (", ", "")]))
        if date and self.chance(0.2):
            day = self.dice.choice(["", "", "12. " if self.language == "de" else "12 "])
            date[1] = Piece(f"{day}{self.any('month')} {self.year()}", "date")
        name = self.emphasised(journal, "j")
        pages = self.scope("page")
        if self.language == "en" and self.chance(0.12):
            legal = [
                "(",
                Piece(self.year(), "date"),
                ") ",
                *self.scope("volume", ""),
                " ",
                name,
                " ",
                *self.scope("page", ""),
            ]
            return [self.forward("author"), ", ‘", self.title("a"), "’ ", *legal]
        return [
            *self.head(),
            *self.part_title(),
            cue,
            name,
            *numbers,
            *date,
            ", " if pages[0] else self.dice.choice([", ", ": "]),
            *pages,
        ]

    def thesis(self) -> Pieces:
        school = Piece(self.any("university") + self.any("place").split(",")[0], "publisher")
        return [
            *self.head(),
            self.title("m"),
            self.stop,
            Piece(self.any("thesis"), "note"),
            ", ",
            school,
            *self.late_year(", "),
        ]

    def short(self) -> Pieces:
        author = Piece(self.any("surname"), "surname")
        who = self.names("author") if self.chance(0.4) else Piece(author.text, "author", (author,))
        brief = self.emphasised(
            " ".join(self.any("title").split()[-self.dice.randint(1, 2) :]).title(), "m"
        )
        forms: list[Pieces] = [
            [self.any("same work")],
            [who, ", ", self.any("cited")],
            [who, ", ", brief],
            [who, ", ", brief, ", ", self.any("cited")],
            [who, " ", Piece(self.year(), "date")],
        ]
        return [*self.dice.choice(forms), ", ", *self.scope("page")]

    def online(self) -> Pieces:
        path = (
            f"{self.any('surname')}.org/{self.any('surname')}/{self.dice.randint(1, 9999)}".lower()
        )
        address = Piece(self.dice.choice(["https://www.", "http://", "www."]) + path, "ref")
        seen: Pieces = (
            [f" ({self.any('seen')} ", Piece(f"4 {self.any('month')} 2019", "date"), ")"]
            if self.chance(0.4)
            else []
        )
        return [self.stop, self.any("online"), address, *seen]

    def reference(self) -> list[Piece]:
        kinds = [self.book, self.chapter, self.article, self.thesis, self.short]
        pieces = self.dice.choices(kinds, [32, 24, 27, 4, 13])[0]()
        return flat(pieces + (self.online() if self.chance(0.06) else []))


def flat(pieces: Pieces) -> list[Piece]:
    """A full stop after an initial or a question mark is not doubled."""
    result: list[Piece] = []
    for piece in pieces:
        if isinstance(piece, str):
            closed = result and result[-1].text.endswith((".", "?")) and piece.startswith(".")
            piece = Piece(piece[1:] if closed else piece)
        if piece.text:
            result.append(piece)
    return result
