from dataclasses import replace
from functools import partial

from . import services
from .makers import Job, Made, maker
from .registry import tables


@maker("table")
def table_file(job: Job) -> Made:
    name, file_format = job.params["name"], job.params["format"]
    table = tables[name].table(job.user, job.params["query"])
    counted = replace(table, rows=job.counting(table.rows, total=table.size()))
    job.file.writelines(services.write(actor=job.user, table=counted, file_format=file_format))
    audit = partial(services.audit, actor=job.user, name=name, table=table, file_format=file_format)
    return Made(services.file_name(name, file_format), audit)
