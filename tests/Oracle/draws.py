"""The engine's random draws, so that seeded results can be checked digit for digit."""

MASK = 2**64 - 1


def rotated(bits: int, by: int) -> int:
    return ((bits << by) | (bits >> (64 - by))) & MASK


class Stream:
    """Blackman and Vigna's xoshiro256**, seeded by SplitMix64, for one piece of work."""

    def __init__(self, seed: int, piece: int) -> None:
        mixed = ((seed << 32) | (piece & 0xFFFFFFFF)) * 0x9E3779B97F4A7C15 & MASK
        mixed = (mixed ^ (mixed >> 31)) * 0xBF58476D1CE4E5B9 & MASK
        counter = mixed >> 32
        if counter >= 2**31:
            counter -= 2**32
        self.state: list[int] = []
        for _ in range(4):
            counter = (counter + 0x9E3779B97F4A7C15) & MASK
            bits = (counter ^ (counter >> 30)) * 0xBF58476D1CE4E5B9 & MASK
            bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB & MASK
            self.state.append(bits ^ (bits >> 31))

    def bits(self) -> int:
        a, b, c, d = self.state
        result = rotated(b * 5 & MASK, 7) * 9 & MASK
        c ^= a
        d ^= b
        self.state = [a ^ d, b ^ c, c ^ (b << 17 & MASK), rotated(d, 45)]
        return result

    def scaled(self, count: int) -> int:
        """A whole number below the count, from a uniform fraction."""
        return int((self.bits() >> 11) / 2**53 * count)

    def below(self, count: int) -> int:
        """A whole number below the count, by rejection."""
        width = (count - 1).bit_length()
        while (number := self.bits() >> (64 - width)) >= count:
            pass
        return number

    def seed(self) -> int:
        return self.bits() & 0x7FFFFFFF


def offsets(series: int, rows: int, gap: int, stream: Stream) -> list[int]:
    """Points on a circle of rows, at least a gap apart, in random order."""
    slack = rows - series * gap
    points = sorted([0] + [stream.scaled(slack + 1) for _ in range(series - 1)])
    turn = stream.scaled(rows)
    points = [(point + place * gap + turn) % rows for place, point in enumerate(points)]
    for place in range(series - 1):
        other = place + stream.below(series - place)
        points[place], points[other] = points[other], points[place]
    return points
