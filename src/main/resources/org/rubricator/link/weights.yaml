# What speaks for a target in any edition, in log odds: each feature of Clues with its values.
# An edition's own links move these weights, and add many more.
none: {"": 3.0}
grade: {full: 2.8, main: 1.0, other: -0.5, initials: -1.5, mixed: -1.5, none: -3.5, unlisted: -1.5}
whole: {"true": 0.8}
rank: {alone: 1.5, among few: 0.8, among many: 0.3}
hinted: {"true": 1.5}
linked here: {"true": 5.0}
in header: {full: 3.0, main: 3.0, other: 3.0, initials: 4.0}
named otherwise:
  nearby full: 3.2
  nearby main: 3.2
  nearby other: 3.2
  elsewhere full: 3.0
  elsewhere main: 3.0
  elsewhere other: 3.0
life: {unborn: -4.0, long dead: -1.5, dead: -0.5, child: -0.8, alive: 1.2}
related: {true full: 1.5, true main: 1.0}
described: {1 full: 1.0, 2 full: 2.0, 1 main: 0.8, 2 main: 1.5}
share of form: {"0": -0.7, "1": 0.7, "2": 1.3, "3": 2.0, "4": 2.7, "5": 3.5}
best share of a word: {"3": 0.5, "4": 0.8, "5": 1.2}
known: {"1": 0.4, "2": 0.6, "3": 0.8, "4": 1.0}
same correspondents: {form true: 0.8, target true: 0.5}
