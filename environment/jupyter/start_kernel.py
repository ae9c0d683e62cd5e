"""Starts the kernel that the arguments name, with its HTTP service on a socket that only this user can open.

The stock kernel serves every variable of a notebook to any web page and any other user of the machine, on a TCP port,
and has no switch against that. A kernelspec cannot give each kernel a path of its own, so this script does.
"""
import os
import signal
import subprocess
import sys
import tempfile

# A socket's whole path may have about 100 bytes.
LONGEST_PARENT = 70


def main() -> int:
    # An interrupt is meant for the running cell. Unlike SIG_IGN, a handler is not inherited by the kernel.
    signal.signal(signal.SIGINT, lambda number, frame: None)

    is_too_long = os.name == "posix" and len(os.fsencode(tempfile.gettempdir())) > LONGEST_PARENT
    with tempfile.TemporaryDirectory(prefix="spillover", dir="/tmp" if is_too_long else None) as private:
        socket = os.path.join(private, "http").lstrip("/")
        environment = {**os.environ, "Kestrel__Endpoints__Only__Url": f"http://unix:/{socket}"}
        return subprocess.call(sys.argv[1:], env=environment)


if __name__ == "__main__":
    sys.exit(main())
