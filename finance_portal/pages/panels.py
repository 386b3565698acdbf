from .navigation import Link, add_link

add_link(Link("Overview", "overview", order=0))
add_link(Link("Admin", "admin:index", section="Settings", order=90, shown_to=lambda u: u.is_staff))
