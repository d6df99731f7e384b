"""Chooses the language, for our own text and for Qt's."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from evolomino.language import Language, use_language
from evolomino_gui.frame.settings import LANGUAGE
from evolomino_resources import TRANSLATIONS


def install_language(application: QCoreApplication, choice: str) -> None:
    if choice == "system":
        spoken = (tag.partition("-")[0] for tag in QLocale.system().uiLanguages())
        choice = next((code for code in spoken if code in (LANGUAGE.allowed or ())), "en")
    use_language(Language(choice, TRANSLATIONS))
    QLocale.setDefault(QLocale(choice))
    translator = application.findChild(QTranslator) or QTranslator(application)
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if translator.load(f"qtbase_{choice}", folder):
        application.installTranslator(translator)
