from finance_portal.core.background import every

from ..pdfs import preparing


@every(60, name=preparing.TASK)
def prepare_statements() -> None:
    preparing.prepare_due()
