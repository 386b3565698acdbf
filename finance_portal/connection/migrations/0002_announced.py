from django.apps.registry import Apps
from django.db import migrations, models
from django.db.backends.base.schema import BaseDatabaseSchemaEditor


def forget_field_warnings(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    """A warning about one field was stored as the end of the version. A true notice comes again."""
    connections = apps.get_model("connection", "Connection").objects.using(
        schema_editor.connection.alias
    )
    connections.exclude(deprecation__contains="This version of the API").update(
        deprecated_version="", deprecation=""
    )
    # Admins have had their mail about the others.
    for stored in connections.exclude(deprecation=""):
        _, dated, day = stored.deprecation.rpartition("This version of the API ends on ")
        gist = f"Sunset: {day.removesuffix('.')}" if dated else stored.deprecation
        connections.update(announced=[gist])


class Migration(migrations.Migration):
    dependencies = [("connection", "0001_initial")]

    operations = [
        migrations.AddField(
            model_name="connection",
            name="announced",
            field=models.JSONField(
                default=list, help_text="What admins were told of that version."
            ),
        ),
        migrations.RunPython(forget_field_warnings, migrations.RunPython.noop),
    ]
