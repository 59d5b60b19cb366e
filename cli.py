"""Start the terminal from a checkout: `python cli.py assess examples/field.csv`."""

from engine.terminal.main import main

if __name__ == "__main__":
    main()
