"""What `finance-portal --help` says. It needs no settings, so it works anywhere."""

# In the order of use.
COMMANDS = {
    "Try it": {
        "demo": "Run the portal on a simulator of Criteo, with sample data",
    },
    "Set it up": {
        "migrate": "Create or upgrade the tables",
        "doctor": "Check the settings and the connection to Criteo",
        "adduser": "Add a user",
        "addtoken": "Make a token for the API",
    },
    "Run it": {
        "serve": "Run the whole portal on this machine",
        "web": "Run only the web server",
        "worker": "Run only a worker",
        "beat": "Run only the scheduler",
    },
    "Work with it": {
        "sync": "Refresh every account from Criteo",
        "upload": "Preview a spreadsheet of changes, and send it",
        "fetch_billing": "Get a month's billing report from Criteo",
        "import_billing": "Store a month's billing report from a file",
        "export": "Write a list, a statement or the journal to a file",
        "verify_audit": "Check the audit log",
    },
    "Look after it": {
        "changepassword": "Set a user's password",
        "reset_two_step": "Remove a user's authenticator",
        "backup": "Save the embedded database and its keys",
        "restore": "Put a backup in place of the embedded database",
        "after_restore": "Make a database that was restored by other means safe to run",
        "move_to_postgres": "Move the embedded database to PostgreSQL",
    },
}


def usage() -> str:
    width = max(len(name) for commands in COMMANDS.values() for name in commands)
    lines = ["Usage: finance-portal COMMAND [OPTIONS]"]
    for heading, commands in COMMANDS.items():
        lines += ["", heading, *(f"  {name:{width}}  {does}" for name, does in commands.items())]
    lines += [
        "",
        "finance-portal COMMAND --help shows a command's options.",
        "Django's own commands work too; finance-portal help --commands lists them all.",
    ]
    return "\n".join(lines) + "\n"
