"""`python -m corrosion_advisor`."""

from .terminal.main import main

if __name__ == "__main__":
    main()
