"""The way in. It imports nothing of Qt up front, so that it can say why Qt does not load."""

from evolomino_gui import system_libraries


def main() -> int:
    try:
        from evolomino_gui import app
    except ImportError as error:
        absent = system_libraries.missing_after(error, system_libraries.platforms_in_turn()[-1])
        if not absent:
            raise
        system_libraries.announce(system_libraries.advice(absent))
        return 1
    return app.main()
