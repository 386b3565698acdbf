from .report import Piece, Report, Row, Total

__all__ = [
    "Piece",
    "Report",
    "Row",
    "Total",
]
