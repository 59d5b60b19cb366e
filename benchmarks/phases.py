"""Where one short run spends its time. It is run as a process of its own, and prints JSON."""

import importlib
import json
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

SPENT: dict[str, float] = {}


@contextmanager
def phase(name: str) -> Iterator[None]:
    start = time.perf_counter()
    yield
    SPENT[name] = time.perf_counter() - start


def main(path: str) -> None:
    with phase("import the libraries"):
        for name in ("numpy", "polars", "pydantic", "yaml", "typer"):
            importlib.import_module(name)
    with phase("import the program"):
        from corrosion_advisor.assessment import assessment
        from corrosion_advisor.inputs.sources import read_case
        from corrosion_advisor.rulebook import loader
        from corrosion_advisor.terminal.commands.assess import Recording
    with phase("read the rules"):
        loader.read_documents(loader.release_layer(loader.VERSION))
    with phase("compile them"):
        book = loader.load_rules()
    with phase("read the file"):
        case = read_case(path, book)
    with phase("decide"):
        assessed = assessment.Assessment(case, book)
        assessed.key_facts("segment")
    with phase("try measurement errors and rival readings, and word the advice"):
        assert assessed.results
    with phase("record"):
        Recording(assessed, "assess").finish()
        assert assessed.run
    print(json.dumps(SPENT))


if __name__ == "__main__":
    main(sys.argv[1])
