"""Scores the QTI 2.1 items of a package with pyslet."""

import collections
import collections.abc
import json
import sys
from pathlib import Path
from xml.etree import ElementTree

# pyslet predates Python 3.10, which moved these names.
for name in ("MutableMapping", "Mapping", "Iterable", "Callable"):
    setattr(collections, name, getattr(collections.abc, name))

from pyslet.qtiv2 import variables, xml  # noqa: E402


def score(path: Path, values: list[str]) -> tuple[float, float]:
    """The score that `values` get, and the most that the item gives."""
    document = xml.QTIDocument()
    document.read(src=path.read_bytes())
    # Only the scoring is under test, and pyslet cannot render MathML.
    document.root.render_html = lambda *_: None
    session = variables.ItemSessionState(document.root)
    session.begin_session()
    session.begin_attempt()
    fields = ElementTree.parse(path).findall(".//*[@responseIdentifier]")
    for field, value in zip(fields, values, strict=True):
        if field.get("maxChoices") == "0":
            ticked = [field[int(number) - 1] for number in filter(None, value.split(", "))]
            response = session[field.attrib["responseIdentifier"]]
            response.set_value([option.attrib["identifier"] for option in ticked] or None)
            continue
        if field.tag.endswith("inlineChoiceInteraction"):
            value = next(option.attrib["identifier"] for option in field if option.text == value)
        elif field.tag.endswith("choiceInteraction"):
            value = field[int(value)].attrib["identifier"]
        if value:
            session[field.attrib["responseIdentifier"]].set_value(value)
    session.end_attempt()
    return session["SCORE"].value, session["MAXSCORE"].value


def main(package: Path, responses: Path) -> int:
    passed = failed = 0
    for item, tries in json.loads(responses.read_text()).items():
        for response in tries:
            got, most = score(package / "items" / f"{item}.xml", response["values"])
            is_share = abs(got - response.get("share", got / most) * most) < 0.001
            if (got == most) == response["right"] and 0 <= got <= most and is_share:
                passed += 1
            else:
                failed += 1
                print(f"{item}: {response} scored {got} of {most}")
    print(f"qti21: {passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2])))
