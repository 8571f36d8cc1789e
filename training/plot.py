"""Line charts for the manual, as SVG."""

from dataclasses import dataclass

COLOURS = ("#b3261e", "#1f5fa8", "#2e7d32", "#7b4fa3")
WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 720, 330, 56, 170, 34, 48


@dataclass
class Axis:
    title: str
    ticks: list[tuple[float, str]]
    """Each value with its label, from the lowest to the highest."""

    def share(self, value: float) -> float:
        return (value - self.ticks[0][0]) / (self.ticks[-1][0] - self.ticks[0][0])


def _text(x: float, y: float, words: str, anchor: str = "middle", colour: str = "#333") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" fill="{colour}">{words}</text>'


def chart(lines: dict[str, list[tuple[float, float]]], across: Axis, up: Axis) -> str:
    def at(x: float, y: float) -> tuple[float, float]:
        return LEFT + across.share(x) * (WIDTH - LEFT - RIGHT), HEIGHT - BOTTOM - up.share(y) * (
            HEIGHT - TOP - BOTTOM
        )

    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}"',
        f' height="{HEIGHT}" font-family="sans-serif" font-size="13">',
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="#fff"/>',
        _text(12, 18, up.title, "start"),
        _text((WIDTH + LEFT - RIGHT) / 2, HEIGHT - 8, across.title),
    ]
    for value, label in up.ticks:
        y = at(0, value)[1]
        parts.append(f'<path d="M{LEFT} {y:.0f}H{WIDTH - RIGHT}" stroke="#ddd"/>')
        parts.append(_text(LEFT - 8, y + 4, label, "end"))
    parts += [_text(at(x, 0)[0], HEIGHT - BOTTOM + 18, label) for x, label in across.ticks]
    lowest = 0.0
    by_end = sorted(lines.items(), key=lambda line: -line[1][-1][1])
    for colour, (name, values) in zip(COLOURS, by_end, strict=False):
        points = [at(x, y) for x, y in values]
        path = "L".join(f"{x:.0f} {y:.0f}" for x, y in points)
        parts.append(f'<path d="M{path}" fill="none" stroke="{colour}" stroke-width="2"/>')
        parts += [f'<circle cx="{x:.0f}" cy="{y:.0f}" r="3" fill="{colour}"/>' for x, y in points]
        lowest = max(lowest + 15, points[-1][1] + 4)
        parts.append(_text(WIDTH - RIGHT + 10, lowest, name, "start", colour))
    return "\n".join([*parts, "</svg>\n"])
