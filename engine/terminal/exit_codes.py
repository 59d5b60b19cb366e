"""The program's exit codes, other than 0."""

REFUSED, FAILED = 1, 2
INTERRUPTED, PIPE_CLOSED = 130, 141  # as a shell reports the two signals
