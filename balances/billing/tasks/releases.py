from finance_portal.core.background import every

from ..runs import drafts


@every(60, name=drafts.TASK)
def draft() -> None:
    drafts.refresh()
