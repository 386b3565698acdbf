from tests.statements.conftest import books, spring

__all__ = ["books", "spring"]
