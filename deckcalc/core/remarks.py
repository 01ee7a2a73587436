"""The part of a worksheet that says where things go, and writes its words and pictures."""

from collections.abc import Callable

from ..errors import FormulaError
from .expr import Expr, Leaf, Var, as_condition
from .places import Hiding, Member
from .plan import Heading, Remark, Sketch, Table
from .record import Block, When
from .scope import Reader


class Writer(Reader):
    """A sentence may hold variables, as in f"{sag} is a lot". It is shown only `when` its condition holds."""

    # Where things go

    def member(self, title: str, prefix: str = "") -> Block:
        """Write one member among several. Members may stand within members.

        Its checks and sections bear its `title`, and the names of its steps start with `prefix`.
        """
        place = self._record.place
        member = place.member.inner(title, prefix)
        if title and self._record.prefixes.setdefault(member.title, member.prefix) != member.prefix:
            raise FormulaError(f"Two members have the title “{title}”. Give each its own.")
        return self._record.at(place._replace(member=member))

    def again(self, prefix: str) -> Block:
        """Write steps that are on the sheet already, for another case. Their names start with `prefix`."""
        return self.member("", prefix)

    def only_if(self, condition: Expr) -> Block:
        """Show and count what is written inside only where a condition holds."""
        place = self._record.place
        both = as_condition(condition) if place.condition is None else place.condition & condition
        return self._record.at(place._replace(condition=both))

    def while_wet(self) -> Block:
        """Mark the checks inside as those of the pour."""
        return self._record.at(self._record.place._replace(wet=True))

    def aside(self, name: str) -> Block:
        """Keep a trial off the sheet, such as one that a later `seek` varies. `name` keeps its steps apart."""
        hiding = self._record.place.hiding
        return self._hidden(hiding._replace(aside=f"{hiding.aside}_{name}_"))

    def unseen(self, name: str) -> Block:
        """Keep steps off the sheet with the shared parts that they call, but show any limit that they break.

        It lets a calculation use the ratios of another's checks, and so comes after its own steps.
        """
        return self._hidden(Hiding(unseen=f"_{name}_"))

    def _hidden(self, hiding: Hiding) -> Block:
        return self._record.at(self._record.place._replace(hiding=hiding))

    def _in_sight(self) -> Block:
        return self._hidden(Hiding())

    def at_the_end(self, closing: Callable[[], None]) -> None:
        """Put off some limits until the sheet has read all that it will. They go at its head."""

        def close() -> None:
            with self._record.at(self._record.place._replace(member=Member(prefix=self._scope.prefix))):
                closing()

        self.plan.closings.append(close)

    # Words

    def section(self, title: str) -> None:
        """Start a section."""
        self._record.add(Heading(title))

    def require(self, condition: Expr | bool, field: str, text: str) -> None:
        """Refuse the input named `field` as nonsense unless a condition holds. `text` says why."""
        if not isinstance(field, str):
            raise FormulaError(
                f'Name the input in quotes: s.require(condition, "{field!r}", "Why it makes no sense.").'
            )
        if isinstance(argument := self._scope.fixed.get(field), Var):
            field = argument.name
        if condition is not True:
            self._record.add(Remark("error", text, field), ~as_condition(condition))

    def warn(self, text: str, when: When = None, *, grave: bool = False) -> None:
        """Put a warning at the head of the sheet. A `grave` one says that something fails or is not checked."""
        self._record.add(Remark("warning", text, grave=grave), when)

    def assume(self, text: str, when: When = None) -> None:
        """State a part of the design basis."""
        self._record.add(Remark("assumption", text), when)

    def leave_out(self, *subjects: str, when: When = None) -> None:
        """Name the subjects that the sheet does not cover."""
        for subject in subjects:
            self._record.add(Remark("omission", subject), when)

    def stand_in(self, name: str, when: When = None) -> None:
        """Say that a sample stands behind the input `name`, although it is no default of that input's."""
        with self._in_sight():
            self._record.add(Remark("sample", "", name), when)

    def note(self, text: str, when: When = None) -> None:
        """Say something between the steps."""
        self._record.add(Remark("note", text), when)

    def finding(self, text: str, when: When = None) -> None:
        """State a conclusion, such as what to put on the drawings."""
        self._record.add(Remark("finding", text), when)

    def chose(self, text: str, when: When = None) -> None:
        """Name in a few words something that the program chose, such as "20 studs". It stands beside the verdict."""
        self._record.add(Remark("chosen", text), when)

    def headline(self, *results: Var) -> None:
        """Name the results that a summary shows."""
        for var in results:
            if not isinstance(var, Var):
                raise FormulaError(f"{var!r} is not a step. Work it out first: s.headline(s.step(...)).")
            self.plan.results.append(var.name)

    # Tables and pictures

    def table(self, header: list[str], rows: list[list[str]]) -> None:
        """Set earlier values side by side. Each cell is text, such as `f"{force}"`."""
        self._record.add(Table([header, *rows]))

    def sketch(self, kind: str, title: str, /, **values: object) -> None:
        """Ask for a drawing of a declared `kind`. The `values` are the arguments of the function that draws it."""
        self._record.add(Sketch(kind, title, {name: self._worked_out(value) for name, value in values.items()}))

    def _worked_out(self, value: object) -> object:
        """Make each formula in a drawing's value a hidden step, since a drawing needs numbers."""
        if isinstance(value, tuple):
            return tuple(map(self._worked_out, value))
        if isinstance(value, Expr) and not isinstance(value, Leaf):
            return self._record.hidden_step(value, value.fitting_unit())
        return value
