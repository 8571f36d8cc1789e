"""Turns many editions' ideas of a name into one: the name itself, without title or article.

Each word gets the set of labels that would not contradict its source, as bits.
"""

from collections.abc import Callable

from sources import ORG, PART_OF_WORD, PERSON, PERSON_OR_PLACE, PLACE, Name, Passage, Source
from words import MARK, is_capitalised, key_of, shape_of

LABELS = 7
"""Outside; then the beginning and the inside of a person, a place and an organisation."""
OUTSIDE = 1
ANY = (1 << LABELS) - 1

TITLES = frozenset(
    """mr mrs ms miss messrs master sir lady lord ld dr doctor doct rev revd reverend capt
    captain col colonel gen genl general major lieut admiral prof professor king queen
    prince princess duke duchess earl count countess marquis bishop aunt uncle cousin father
    mother papa mama mamma sister brother dame esq esqr herr herrn hr hrn frau fr frl
    fraulein graf grafen grafin furst fursten furstin baron baronin freiherr freiherrn konig
    konigs konigin kaiser kaisers kaiserin herzog herzogs herzogin erzherzog prinz prinzen
    prinzessin minister hofrath hofrat rath geheimrath pfarrer pastor doktor oberst onkel
    tante vater mutter bruder schwester majestat excellenz monsieur madame mademoiselle mme
    mlle melle mad mde mgr mm maitre comte comtesse cte duc duchesse roi reine empereur
    president abbe veuve vve signor signore signora sig conte don dona senor dominus domino
    domini domni domno heer mevrouw majesty highness lordship ladyship excellency majeste
    altesse saintete eminence excellence monseigneur msgr hoheit durchlaucht cardinal
    kardinal cardinale cavaliere cav monsignor monsignore abate marchese marchesa contessa
    duca principe barone dottor dottore professore avvocato messer eccellenza maesta papst
    pape""".split()
)
PARTICLES = frozenset("von v vom van de d du des di da del della der den ten ter la le l y".split())
ARTICLES = frozenset("the der die das dem den des le la les l el il a an in zu ze of".split())
PEOPLES = frozenset(
    """german germans austrian austrians russian russians polish poles czech czechs hungarian
    hungarians french english british american americans italian italians soviet soviets slovak
    dutch swiss spanish ukrainian ukrainians romanian prussian irish scotch etats""".split()
)
"""Some editions tag these as their countries."""
ABBREVIATED_TITLES = frozenset(["m", "h"])


def begins(kind: int) -> int:
    return 1 << (1 + 2 * kind)


def continues(kind: int) -> int:
    return 1 << (2 + 2 * kind)


def either(kind: int) -> int:
    return begins(kind) | continues(kind)


def allowed(
    passage: Passage,
    source: Source,
    often_named: Callable[[str], bool],
    common: Callable[[str], bool],
) -> list[int]:
    """`often_named` words are tagged elsewhere in the source; `common` ones are no names at all."""
    untagged = OUTSIDE + sum(either(kind) for kind in source.untagged)
    masks = []
    for word in passage.words:
        key = key_of(word)
        missed = is_capitalised(word) and not common(key) and (source.patchy or often_named(key))
        masks.append(OUTSIDE if key in TITLES else ANY if missed else untagged)
    for name in passage.names:
        words = passage.words[name.start : name.end]
        masks[name.start : name.end] = _name(name, words, common)
    for name in passage.names:
        before = key_of(passage.words[name.start - 1]) if name.start else ""
        forename = before and is_capitalised(passage.words[name.start - 1]) and not common(before)
        # Some editions leave the forename outside the tag.
        if forename and before not in TITLES and masks[name.start] == begins(PERSON):
            if masks[name.start - 1] & OUTSIDE:
                masks[name.start - 1], masks[name.start] = ANY, either(PERSON)
    return masks


def _name(name: Name, words: list[str], common: Callable[[str], bool]) -> list[int]:
    if len(words) == 1 and key_of(words[0]) in PEOPLES:
        return [OUTSIDE]
    if name.kind == PART_OF_WORD:
        return [ANY] * len(words)
    if name.kind == PERSON_OR_PLACE:
        return [either(PERSON) | either(PLACE)] * len(words)
    if not any(map(is_capitalised, words)):
        return [OUTSIDE | (0 if common(key_of(word)) else either(name.kind)) for word in words]
    return _person(words, common) if name.kind == PERSON else _other(name.kind, words, common)


def _person(words: list[str], common: Callable[[str], bool]) -> list[int]:
    keys = [key_of(word) for word in words]
    last = max(at for at, word in enumerate(words) if is_capitalised(word))
    masks = [OUTSIDE] * len(words)
    label = begins(PERSON)
    for at, (word, key) in enumerate(zip(words[: last + 1], keys, strict=False)):
        capital = is_capitalised(word)
        if label == begins(PERSON):
            if key in ABBREVIATED_TITLES and at < last or key in PARTICLES and at < last:
                masks[at] = OUTSIDE | begins(PERSON)
                masks[at + 1 : last + 1] = [OUTSIDE | either(PERSON)] * (last - at)
            elif capital and key not in TITLES and not (common(key) and len(key) > 1 and at < last):
                # A noun on its own is a description, or a surname that is a noun too.
                unsure = common(key) and len(key) > 1 and not any(k in TITLES for k in keys[:at])
                masks[at] = (either(PERSON) if masks[at] != OUTSIDE else label) | unsure * OUTSIDE
                label = continues(PERSON)
        elif label == continues(PERSON) and (capital or key in PARTICLES or word in ".-'"):
            masks[at] = OUTSIDE | label if key in TITLES else label
        else:
            # An epithet follows, which may hold names of its own.
            label = ANY
            masks[at] = ANY if capital else OUTSIDE
    return masks


def _other(kind: int, words: list[str], common: Callable[[str], bool]) -> list[int]:
    if len(words) > 9:
        return [ANY] * len(words)
    named = [at for at, word in enumerate(words) if shape_of(word) != MARK]
    while len(named) > 1 and (words[named[0]] in ARTICLES or words[named[0]].isdigit()):
        named.pop(0)
    first, last = named[0], named[-1]
    masks = [continues(kind) if first < at <= last else OUTSIDE for at in range(len(words))]
    masks[first] = begins(kind)
    if first == last and common(key_of(words[first])):
        masks[first] |= OUTSIDE
    elif first < last and not is_capitalised(words[first]):
        masks[first] |= OUTSIDE
        masks[first + 1] |= OUTSIDE * (not is_capitalised(words[first + 1])) | begins(kind)
    # Some editions tag a whole address as one place.
    for at in range(first + 1, last):
        if words[at] in ",()" and kind != ORG:
            masks[at], masks[at + 1] = OUTSIDE, begins(kind)
    return masks
