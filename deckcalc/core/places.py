"""Where on a sheet the next item is written: in which member, under what condition, and whether in sight."""

from typing import NamedTuple

from .expr import Expr


class Member(NamedTuple):
    """A part of a sheet, such as a bay's beam. The sheet as a whole is a member with no title and no prefix.

    Its checks and sections bear its `title`, and the names of its steps start with its `prefix`.
    """

    title: str = ""
    prefix: str = ""
    outer: "Member | None" = None

    def inner(self, title: str, prefix: str) -> "Member":
        """Make a member within this one. With no `title` of its own, it keeps this one's."""
        if self.title and title:
            title = f"{self.title}, {_uncapitalized(title)}"
        return Member(title or self.title, self.prefix + prefix, self)

    def named(self, name: str) -> str:
        """Give the full name of one of its steps. A name that starts with an underscore stays private."""
        return f"_{self.prefix}{name[1:]}" if name.startswith("_") else self.prefix + name

    def titled(self, words: str) -> str:
        """Put its title before the `words` of a check or a heading, unless they say whose they are already."""
        names_its_subject = ":" in words and not self.prefix
        if not self.title or names_its_subject or words.startswith(self.title):
            return words
        return f"{self.title}: {_uncapitalized(words.removesuffix(f' of the {self.title.lower()}'))}"


def _uncapitalized(words: str) -> str:
    """Start some words in lower case, unless the first is a symbol or an abbreviation."""
    return words[0].lower() + words[1:] if words[1:2].islower() else words


class Hiding(NamedTuple):
    """Why steps are being kept off the sheet. Each reason adds to the start of their names.

    Steps that are `aside` are a trial, so the limits that they break do not count. Steps that are `unseen`
    are the real design's, so their broken limits do, and the shared parts that they call are hidden with them.
    """

    aside: str = ""
    unseen: str = ""

    @property
    def prefix(self) -> str:
        """The start of the hidden steps' names. It is empty in plain sight."""
        return self.unseen + self.aside


class Place(NamedTuple):
    """An item is shown, and counts, only where `condition` holds. A check that is `wet` is one of the pour."""

    member: Member = Member()
    condition: Expr | None = None
    hiding: Hiding = Hiding()
    wet: bool = False

    def named(self, name: str) -> str:
        """Give the full name of a step that is written here."""
        return self.hiding.prefix + self.member.named(name)
