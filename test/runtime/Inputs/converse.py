"""converse.py pipe|terminal PROGRAM STEP...: talk to a program while it runs.

A step "<TEXT" waits for that output, ">TEXT" sends a line, and "SIGNAME" sends a signal.
Prints the output that was waited for, and the status.
"""

import os
import pty
import signal
import subprocess
import sys

signal.alarm(60)
signal.signal(signal.SIGINT, lambda *_: None)  # So that the program does not inherit SIG_IGN.
ours, theirs = pty.openpty() if sys.argv[1] == "terminal" else os.pipe()
with subprocess.Popen(sys.argv[2], stdin=subprocess.PIPE, stdout=theirs, bufsize=0) as program:
    os.close(theirs)
    seen = b""
    for step in sys.argv[3:]:
        if step[0] == "<":
            while step[1:].encode() not in seen:
                seen += os.read(ours, 4096) or sys.exit(f"no {step[1:]!r} in {seen!r}")
        elif step[0] == ">":
            program.stdin.write(step[1:].encode() + b"\n")
        else:
            program.send_signal(signal.Signals[step])
print(seen.decode(), "status", program.returncode)
