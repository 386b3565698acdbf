from collections.abc import Mapping
from uuid import UUID

from finance_portal.core.errors import PortalError
from finance_portal.exports.registry import Table, register
from finance_portal.users.models import User

from . import results, selectors


class Result:
    name = "upload-result"

    def table(self, user: User | None, query: Mapping[str, str]) -> Table:
        if user and (upload := selectors.upload(user, UUID(query["upload"]))):
            return results.table(upload)
        raise PortalError("The upload is gone, or has accounts that you no longer see.")


register(Result(), listed=False)
