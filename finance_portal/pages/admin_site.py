from django.contrib.admin.apps import AdminConfig


class PortalAdminConfig(AdminConfig):
    default_site = "finance_portal.users.admin_site.PortalAdminSite"
