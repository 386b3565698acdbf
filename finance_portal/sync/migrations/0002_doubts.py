from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("sync", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="job",
            name="doubt",
            field=models.CharField(blank=True, max_length=16),
        ),
        migrations.AddField(
            model_name="job",
            name="doubted_reads",
            field=models.PositiveSmallIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="job",
            name="doubted_since",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="job",
            name="set_aside_at",
            field=models.DateTimeField(
                help_text="Since when its failures are expected, by an admin's decision.", null=True
            ),
        ),
    ]
