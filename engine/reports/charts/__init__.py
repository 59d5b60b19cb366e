"""The geometry of the report's charts. A template draws it as SVG, so ids stay escaped text."""
