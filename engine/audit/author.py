"""Who is at work."""

import getpass
import os


def author() -> str:
    """The variable `CORROSION_ADVISOR_AUTHOR`, or else the login name, if there is one."""
    try:
        name = os.environ.get("CORROSION_ADVISOR_AUTHOR", "").strip() or getpass.getuser()
    except (OSError, KeyError, ImportError):
        return ""
    return name.encode(errors="replace").decode()
