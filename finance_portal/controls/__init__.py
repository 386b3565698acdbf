"""Changes to the controls themselves: whoever a control restrains cannot lift it alone.

An admin's form becomes one of `edits`. `trial` makes it, compares what each person may do
(`standings`) and what the rules ask (`rule_effects`) before and after, and can take it back.
`amending` keeps it if nothing loosened; otherwise it waits as an `Amendment`, for one of the
people whom `seconding` names, or for a day if there is none.
"""
