"""The one road for every write: request, approve, send, settle.

Step       Starts in     Helped by
describe   kind          registry
request    requesting    planning, overlaps (warnings), thresholds (who must approve)
approve    approving     notices (mail)
send       sending       claims (one sender), last_check, drift (do the facts still hold?)
settle     settling      restoring (after a restore)
step in    deciding      cancel, release or settle by hand
wait       sweeping      schedules, deadlines and senders that died

At every step, `transitions` alone moves a change to its next state, and audits it; `attempts`
audits what was refused. `outside` records what changed at Criteo without the portal.
In the browser, `flow` is the dialog that leads from a form in `forms` to `requesting`.
"""
