"""Translation of everything that people read. Text stays English until a language is set."""

from gettext import NullTranslations, translation
from pathlib import Path
from typing import NamedTuple


class Language(NamedTuple):
    code: str
    folder: Path
    """Where the compiled catalogues are."""


_language: Language | None = None
_catalogue = NullTranslations()


def use_language(language: Language | None) -> None:
    global _language, _catalogue
    _language = language
    if language:
        _catalogue = translation("evolomino", language.folder, [language.code], fallback=True)
    else:
        _catalogue = NullTranslations()


def language_in_use() -> Language | None:
    return _language


def _(message: str) -> str:
    return _catalogue.gettext(message)


def ngettext(singular: str, plural: str, count: int) -> str:
    return _catalogue.ngettext(singular, plural, count)
