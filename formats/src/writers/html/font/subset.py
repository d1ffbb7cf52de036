"""Writes font.css, which holds the part of Latin Modern Math that questions need.

    pip install fonttools brotli
    python3 subset.py latinmodern-math.otf

The font is in Debian's fonts-lmodern and in TeX Live's lm-math. A browser can stretch a bracket
only with a font's MATH table, and many computers have no such font.
"""

import base64
import io
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

# The licence asks that a changed font take another name.
FAMILY = "Nicebank Math"
RANGES = [
    "20-7E,A0,AC,AF,B0,B1,B5,B7,D7,F7",  # ASCII and the signs of arithmetic
    "2C6,2C7,2D9,2DC,300-308,30C,332,20D7",  # accents
    "391-3A9,3B1-3C9",  # upright Greek
    "2016,2026,2032-2034,2044,2061-2064",  # norm, dots, primes
    "2102,210E,2113,2115,211A,211D,2119,2124",  # number sets, and the italic h
    "2190,2192,2194,21A6,21D0,21D2,21D4,27F6,27F9,27FA",  # arrows
    "2200,2203,2205,2208,2209,220F,2211,2212,2216-221A,221E,2220,2223,2225,2227-222B",
    "223C,2245,2248,2260,2261,2264,2265,2282,2286,2295,2297,2299,22A4,22A5,22C5,22EE,22EF,22F1",
    "2308-230B,27C2,27E8,27E9",  # floor, ceiling, perpendicular, angle brackets
    "1D400-1D467,1D49C-1D4B5,212C,2130,2131,2133",  # bold, italic and script letters
    "1D6FC-1D71B,1D7CE",  # italic Greek, and the bold zero
]

font = TTFont(sys.argv[1], recalcTimestamp=False)
notice = font["name"].getDebugName(0)
options = subset.Options(layout_features=[], hinting=False, desubroutinize=True)
options.drop_tables.append("FFTM")
subsetter = subset.Subsetter(options)
subsetter.populate(unicodes=subset.parse_unicodes(",".join(RANGES)))
subsetter.subset(font)

compact = FAMILY.replace(" ", "")
for record in font["name"].names:
    record.string = {1: FAMILY, 3: compact, 4: FAMILY, 6: compact}.get(record.nameID, record.string)
outlines = font["CFF "].cff
outlines.fontNames = [compact]
outlines[0].FullName = outlines[0].FamilyName = FAMILY

font.flavor = "woff2"
packed = io.BytesIO()
font.save(packed)
data = base64.b64encode(packed.getvalue()).decode()
Path(__file__).with_name("font.css").write_text(
    f"/* {FAMILY} is a subset of Latin Modern Math, made by subset.py, under the GUST Font License.\n"
    f"   The whole font is the package lm-math on CTAN. {notice} */\n"
    f'@font-face {{ font-family: "{FAMILY}"; src: url(data:font/woff2;base64,{data}) }}\n',
    encoding="utf-8",
    newline="\n",
)
