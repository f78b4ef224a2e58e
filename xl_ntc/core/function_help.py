"""What is said about a function, in the user's language or in the one asked for."""

import re
from collections.abc import Iterable, Iterator

from xl_ntc.core.language import Language, user_language
from xl_ntc.core.registry import Parameter, SheetFunction
from xl_ntc.core.text import fold
from xl_ntc.core.translation import help_text, translated

# What engineers look for, beside the decree's terms that the summaries use. By a part of a function's name.
_SEARCH_WORDS = {
    "BEAM": "trave",
    "COLUMN": "pilastro",
    "WALL": "parete setto",
    "JOINT": "nodo collegamento giunto unione",
    "RC": "c.a. calcestruzzo cemento armato cls",
    "BOLT": "bullone bullonatura",
    "WELD": "saldatura",
    "FOOTING": "fondazione",
    "PAD": "plinto",
    "TIE": "cordolo",
    "BEARING": "portanza",
    "SHEAR": "taglio",
    "VRD": "taglio",
    "MRD": "flessione momento",
    "LINKS": "staffe",
    "SNOW": "neve",
    "WIND": "vento",
    "SITE": "sito pericolosità sisma",
    "SPECTRUM": "spettro sisma",
    "Q": "fattore struttura comportamento",
    "RECORD": "accelerogramma",
    "CRACK": "fessurazione",
    "DEFLECTION": "freccia deformabilità",
    "CAPACITY": "gerarchia resistenze",
    "UP": "analisi carichi stratigrafia",
    "STAIR": "scala rampa pianerottolo",
    "TIMBER": "legno lamellare massiccio",
    "FASTENER": "bullone spinotto unione",
    "COMPOSITE": "solaio misto collaborante",
    "MASONRY": "muratura muro",
    "PIER": "maschio",
    "SPANDREL": "fascia",
    "LINTEL": "architrave",
    "PILE": "palo palificata fondazione",
    "RETAINING": "muro sostegno contenimento",
    "EARTH": "spinta terreno terre",
    "OEDOMETRIC": "cedimento edometrico",
    "REDISTRIBUTION": "ridistribuzione",
    "SCHEDULE": "distinta ferri armature",
    "QUANTITIES": "computo metrico",
}
# The same by the start of a name, where the part alone has other senses.
_SEARCH_WORDS_BY_START = {
    "FLOOR_": "solaio laterocemento travetto",
    "TIMBER_BEAM_": "solaio tetto copertura",
    "MASONRY_FRAME": "cerchiatura apertura",
    "MASONRY_OPENING": "cerchiatura apertura",
    "FRAME_END_FORCES": "reticolare capriata",
}


def category(function: SheetFunction, language: Language | None = None) -> str:
    return help_text(function.category, language)


def summary(function: SheetFunction, language: Language | None = None) -> str:
    return help_text(function.summary, language)


def headline(function: SheetFunction, language: Language | None = None) -> str:
    """The summary with the clause."""
    return summary(function, language) + (f" ({function.clause})" if function.clause else "")


def details(function: SheetFunction, language: Language | None = None) -> list[str]:
    return [help_text(paragraph, language) for paragraph in function.details.split("\n\n") if paragraph]


def argument(parameter: Parameter, language: Language | None = None) -> str:
    """The description, what is allowed, and the default."""
    if (language or user_language()) == "en":
        return parameter.help
    allowed = parameter.kind.describe()
    parts = [help_text(parameter.description, "it")]
    if allowed:
        parts.append("[" + translated(f"allowed: {allowed}", "it").partition(": ")[2] + "]")
    if not parameter.required and parameter.default not in (None, ()):
        parts.append(translated(f"Default: {parameter.default_text}.", "it"))
    return " ".join(parts)


def example(function: SheetFunction, language: Language | None = None) -> str:
    """The example as it is typed in Excel of that language."""
    formula = function.example_formula
    if (language or user_language()) == "en":
        return formula
    marks = {".": ",", ",": ";", "TRUE": "VERO", "FALSE": "FALSO"}
    in_array = marks | {",": "\\"}

    def respelt(text: str, table: dict[str, str]) -> str:
        def token(found: re.Match[str]) -> str:
            is_array = found[0].startswith("{")
            return "{" + respelt(found[0][1:], in_array) if is_array else table.get(found[0], found[0])

        return re.sub(r'"[^"]*"|\{(?:"[^"]*"|[^"}])*\}|\bTRUE\b|\bFALSE\b|[.,;]', token, text)

    return respelt(formula, marks)


def help_texts(function: SheetFunction) -> Iterator[str]:
    """Each text that the catalogue must hold whole."""
    texts = [function.category, function.summary, *details(function, "en")]
    texts += (parameter.description for parameter in function.parameters)
    return (" ".join(text.split()) for text in texts if text)


def search(functions: Iterable[SheetFunction], words: str) -> list[SheetFunction]:
    """The functions whose name, clause, category or summary has these words, in either language."""
    key, everything = words.strip().casefold(), list(functions)
    in_english = [each for each in everything if key in _english(each)]
    # Italian words also occur inside English ones, as "pali" does in "municipality".
    starting = [each for each in in_english if re.search(f"(?<![a-z]){re.escape(key)}", _english(each))]
    if starting and user_language() == "en":
        return in_english
    wanted = [stem for stem in _stems(key) if len(stem) > 1]
    found = [each for each in everything if each in starting or (wanted and _has_in_italian(each, wanted))]
    return found or in_english


def _english(function: SheetFunction) -> str:
    return f"{function.name} {function.clause} {function.category} {function.summary}".casefold()


def _has_in_italian(function: SheetFunction, wanted: list[str]) -> bool:
    further = [_SEARCH_WORDS.get(part, "") for part in function.name.split("_")]
    further += (text for start, text in _SEARCH_WORDS_BY_START.items() if function.name.startswith(start))
    stems = _stems(" ".join([category(function, "it"), summary(function, "it"), *further]))
    return all(
        any(stem == word or (len(word) > 4 and stem.startswith(word)) for stem in stems) for word in wanted
    )


def _stems(text: str) -> list[str]:
    """Italian words without their endings, so that "trave" finds "travi"."""
    return [re.sub("h?[aeio]+$", "", fold(word)) for word in re.findall(r"\w+(?:\.\w+)*", text)]
