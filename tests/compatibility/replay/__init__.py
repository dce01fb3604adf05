"""The replay puts the same cases to a release and to today's code, and holds each difference to a declared correction.

`questions` and `tables` make the cases, `running` has `player` answer them in a process of its own, `differences`
compares the outcomes, and `corrections` matches what differs with corrections.yaml.
"""
