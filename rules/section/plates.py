"""The properties of a cross-section from its plates. Fillets are left out."""

from math import pi

from checker.plugin import *

from .families import BUILT_UP_I, CHANNEL, RECTANGULAR, ROLLED_I, ROUND, TEE

Properties = dict[str, Term]


def _flanged(d: Term, bf: Term, tf: Term, tw: Term) -> Properties:
    """What an I and a channel share."""
    hw = let("hw", d - 2 * tf)
    Ix = (bf * d**3 - (bf - tw) * hw**3) / 12
    return {
        "A": 2 * bf * tf + hw * tw,
        "Ix": Ix,
        "Sx": Ix / (d / 2),
        "Zx": bf * tf * (d - tf) + tw * hw**2 / 4,
        "J": (2 * bf * tf**3 + hw * tw**3) / 3,
    }


def _stemmed(depth: Term, width: Term, t: Term, stem: Term) -> tuple[Term, Term, Term, Term]:
    """For a plate with a stem on one face: the centroid's depth, I, S to the stem's tip, and Z."""
    wings = width - stem
    A = let("A", wings * t + stem * depth)
    y = let("y", (wings * t**2 + stem * depth**2) / (2 * A))
    inertia = (wings * t**3 + stem * depth**3) / 3 - A * y**2
    in_plate = A * y - A**2 / (4 * width)
    in_stem = A * (depth - y) - A**2 / (4 * stem)
    return y, inertia, inertia / (depth - y), where(width * t >= A / 2, in_plate, in_stem)


def _i_shape(d: Term, bf: Term, tf: Term, tw: Term) -> Properties:
    Iy = (2 * tf * bf**3 + (d - 2 * tf) * tw**3) / 12
    return _flanged(d, bf, tf, tw) | {
        "Iy": Iy,
        "Sy": Iy / (bf / 2),
        "Zy": tf * bf**2 / 2 + (d - 2 * tf) * tw**2 / 4,
        "Cw": Iy * (d - tf) ** 2 / 4,
        "xo": term(0),
        "yo": term(0),
    }


def _channel(d: Term, bf: Term, tf: Term, tw: Term) -> Properties:
    x, Iy, Sy, Zy = _stemmed(bf, d, tw, 2 * tf)
    b, ho = let("b", bf - tw / 2), let("ho", d - tf)
    flange, web = b * tf, ho * tw
    return _flanged(d, bf, tf, tw) | {
        "Iy": Iy,
        "Sy": Sy,
        "Zy": Zy,
        "Cw": tf * b**3 * ho**2 / 12 * (3 * flange + 2 * web) / (6 * flange + web),
        "xo": x - tw / 2 + 3 * b * flange / (6 * flange + web),
        "yo": term(0),
    }


def _tee(d: Term, bf: Term, tf: Term, tw: Term) -> Properties:
    y, Ix, Sx, Zx = _stemmed(d, bf, tf, tw)
    Iy = (tf * bf**3 + (d - tf) * tw**3) / 12
    return {
        "A": bf * tf + (d - tf) * tw,
        "Ix": Ix,
        "Sx": Sx,
        "Sx_flange": Ix / y,
        "Zx": Zx,
        "Iy": Iy,
        "Sy": Iy / (bf / 2),
        "Zy": (tf * bf**2 + (d - tf) * tw**2) / 4,
        "J": (bf * tf**3 + (d - tf) * tw**3) / 3,
        "Cw": (bf * tf) ** 3 / 144 + ((d - tf / 2) * tw) ** 3 / 36,
        "xo": term(0),
        "yo": y - tf / 2,
    }


def _rounded(depth: Term, width: Term, radius: Term) -> tuple[Term, Term, Term]:
    """A, I and Z of a solid rectangle with rounded corners."""
    corner, arm = (1 - pi / 4) * radius**2, depth / 2 - 0.2234 * radius
    inertia = width * depth**3 / 12 - 4 * corner * arm**2
    return width * depth - 4 * corner, inertia, width * depth**2 / 4 - 4 * corner * arm


def _rectangular(d: Term, bf: Term, tf: Term, tw: Term) -> Properties:
    """The corners have an outside radius of twice the wall, as in AISC's tables."""
    t, found = tw, Properties()
    for axis, depth, width in (("x", d, bf), ("y", bf, d)):
        outer, inner = _rounded(depth, width, 2 * t), _rounded(depth - 2 * t, width - 2 * t, t)
        A, inertia, Z = (a - b for a, b in zip(outer, inner, strict=True))
        found |= {"A": A, f"I{axis}": inertia, f"S{axis}": inertia / (depth / 2), f"Z{axis}": Z}
    enclosed = let("Am", (d - t) * (bf - t) - (4 - pi) * (1.5 * t) ** 2)
    perimeter = let("p", 2 * (d + bf - 2 * t) - 3 * (4 - pi) * t)
    return found | {"J": 4 * enclosed**2 * t / perimeter, "C": 2 * enclosed * t}


def _round(d: Term, bf: Term, tf: Term, tw: Term) -> Properties:
    bore = let("di", d - 2 * tw)
    inertia, Z = pi * (d**4 - bore**4) / 64, (d**3 - bore**3) / 6
    return {
        "A": pi * (d**2 - bore**2) / 4,
        **dict.fromkeys(("Ix", "Iy"), inertia),
        **dict.fromkeys(("Sx", "Sy"), inertia / (d / 2)),
        **dict.fromkeys(("Zx", "Zy"), Z),
        "J": 2 * inertia,
        "C": 2 * inertia / (d / 2),
    }


GEOMETRY = {
    ROLLED_I: _i_shape,
    BUILT_UP_I: _i_shape,
    CHANNEL: _channel,
    TEE: _tee,
    RECTANGULAR: _rectangular,
    ROUND: _round,
}
