from finance_portal.pages.navigation import Link, add_link

add_link(Link("Audit log", "audit:list", section="Records", order=30))
