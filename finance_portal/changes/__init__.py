"""The one road for every write: request, approve, send, settle.

Step       Starts in     Helped by
describe   kind          registry
request    requesting    drafting, planning, overlaps (warnings), read_only
record     submission    recording (the rows), staleness (what must be planned again?)
weigh      thresholds    rulebook (what the rules ask), grounds (why it is held)
show       cards         undecided (today's facts), totals
approve    approving     reviewing, digests (what was seen), ties (who is another person), notices
send       sending       turns, claims (one sender), last_check, drift (do the facts still hold?)
settle     settling      restoring (after a restore)
wait       sweeping      schedules, deadlines and senders that died
step in    deciding      failures (dismiss one, or enter it again)

At every step, `transitions` alone moves a change to its next state, and audits it; `attempts`
audits what was refused. `outside` records what changed at Criteo without the portal.
`moving` prepares the move of many changes, and `foretelling` their events, before the write lock.
In the browser, `flow` is the dialog that leads from a form in `forms` to `requesting`.
"""
