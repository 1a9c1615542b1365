"""The hook by which a notebook shows a result."""

from importlib import import_module
from typing import Any, SupportsIndex, TypeVar

Item = TypeVar("Item")


class Shown:
    def _repr_html_(self) -> str:
        # By name, as the display stands above every result, and needs libraries that a result may not.
        return str(import_module("._notebook", __package__).html_of(self))


class DesignList(list[Item], Shown):
    """A list that a notebook shows as a table."""

    def __getitem__(self, index: SupportsIndex | slice) -> Any:
        found = super().__getitem__(index)
        return DesignList(found) if isinstance(found, list) else found
