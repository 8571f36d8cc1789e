"""Untags references, has them tagged again, and prints micro F1 by element and exact text.

Usage: score.py GOLD_FILE COMMAND...
With ERRORS=N in the environment, it also prints the first N references that differ.
"""

import os
import re
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ElementTree
from collections import Counter
from pathlib import Path

TEI = "{http://www.tei-c.org/ns/1.0}"
NAME_PARTS = {"forename", "surname"}
Tags = Counter[tuple[str, str]]


def tags_in(xml: str) -> list[Tags]:
    return [
        Counter(
            (part.tag.removeprefix(TEI), " ".join("".join(part.itertext()).split()))
            for part in bibl.iter()
            if part is not bibl
        )
        for bibl in ElementTree.fromstring(xml).iter(f"{TEI}bibl")
    ]


def main(gold_file: Path, command: list[str]) -> None:
    text = gold_file.read_text(encoding="utf-8")
    bare = re.sub(r"(?<=<bibl>).*(?=</bibl>)", lambda one: re.sub("<[^>]*>", "", one[0]), text)
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "bare.xml")
        file.write_text(bare, encoding="utf-8")
        options = ["annotate", str(file), "--profile", "bibliography", "--mode", "direct"]
        result = subprocess.run([*command, *options], capture_output=True, check=True)
    counts: dict[str, Counter[str]] = {"gold": Counter(), "found": Counter(), "right": Counter()}
    shown = int(os.environ.get("ERRORS", "0"))
    for gold, found in zip(tags_in(text), tags_in(result.stdout.decode()), strict=True):
        if "<surname>" not in text:
            found = Counter({tag: n for tag, n in found.items() if tag[0] not in NAME_PARTS})
        for name, tags in (("gold", gold), ("found", found), ("right", gold & found)):
            counts[name].update(element for element, _ in tags.elements())
            counts[name]["all"] += tags.total()
        if gold != found and shown:
            shown -= 1
            print("missed", list(gold - found), "\n  extra", list(found - gold))
    for element, total in counts["gold"].most_common():
        f1 = 2 * counts["right"][element] / (total + counts["found"][element])
        print(f"{element:10} {total:5} {f1:.3f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
