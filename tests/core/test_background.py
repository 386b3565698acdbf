from finance_portal.celery import app


def test_a_worker_has_a_thread_to_spare_while_every_task_runs():
    app.loader.import_default_modules()
    taken = [task.at_once for name, task in app.tasks.items() if not name.startswith("celery.")]

    assert len(taken) > 20
    assert sum(taken) < app.conf.worker_concurrency
