"""The type of what every command's `add_to` is given."""

from argparse import ArgumentParser
from typing import Protocol


class Commands(Protocol):
    """The list of commands that argparse keeps. Its own class for this is private."""

    def add_parser(self, name: str, *, help: str, epilog: str | None = None) -> ArgumentParser: ...  # noqa: A002
