"""Keys that work on a Latin and on a Russian keyboard layout."""

from collections.abc import Sequence
from dataclasses import dataclass

from textual.binding import Binding, BindingType

_RUSSIAN = dict(zip("qwertyuiopasdfghjklzxcvbnm", "йцукенгшщзфывапролдячсмить", strict=True))
# The key that gives / and ? on a Latin layout gives a full stop and a comma on a Russian one.
_SIGNS = {
    "/": "slash,full_stop",
    "?": "question_mark,comma",
    "+": "plus,equals_sign",
    "-": "minus",
    "Esc": "escape",
    "Enter": "enter",
    "F5": "f5",
}


@dataclass(frozen=True)
class Key:
    """`label` is the message for the foot, and `help` the one for `?`. Either may be empty."""

    key: str
    action: str
    label: str = ""
    help: str = ""

    @property
    def names(self) -> list[str]:
        """What Textual calls the key, on either layout and with Caps Lock."""
        if twin := _RUSSIAN.get(self.key):
            return [self.key, self.key.upper(), twin, twin.upper()]
        return _SIGNS.get(self.key, self.key).split(",")


def bindings(keys: Sequence[Key]) -> list[BindingType]:
    """The search has priority, so that letters typed right after its key are not taken as keys."""
    return [Binding(n, key.action, priority=key.key == "/") for key in keys for n in key.names]
