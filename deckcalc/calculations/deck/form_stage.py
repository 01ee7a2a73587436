"""The deck as a form under wet concrete: SDI C-2017 section 2.4.A."""

from dataclasses import dataclass
from typing import NamedTuple

from ...codes.aisi_s100_16 import members
from ...codes.sdi_c2017 import E_S, SDI, form
from ...core.equation import Reference
from ...core.expr import Const, Leaf, Var
from ...core.functions import Max
from ...core.worksheet import Worksheet
from . import deck_strength, fill, spans
from .form_cantilever import check_cantilever
from .form_loads import BEARING, DEFLECTION, STRENGTH, Loads, form_loads, inertia

ANY_LENGTH = (Const(0.1, "in"), Const(100, "ft"))  # The longest span is sought between these.


class Layout(NamedTuple):
    """The checked form, for one arrangement of sheets and shores.

    `length` is the longest length between supports, and `load` is the greatest uniform load.
    `span_ratios` has the ratio of each check of the spans, by name, and `cantilever_ratios` has the cantilever's.
    `uplift_coefficient` is None on equal spans.
    """

    length: Var
    load: Var
    span_ratios: dict[str, Var]
    cantilever_ratios: list[Var]
    uplift_coefficient: Leaf | None


def wet_slab(s: Worksheet) -> None:
    """Open the sheet with the slab's cover and weight."""
    s.once(fill.heading)
    s.once(fill.sdi_cover)
    s.once(fill.slab_weight)


def form_stage(s: Worksheet) -> None:
    """Check the deck as it will be built, and find the longest span that needs no shores."""
    s.once(wet_slab)
    s.assume("The span given serves as the form's clear span, which is safe if it is between centers.")
    s.assume("The form is checked on rigid supports. Concrete that fills their sag must be allowed for.")
    shores = s.choice("shores")
    leave_out_the_fixings(s)
    s.once(deck_strength.strengths)
    if deck_strength.checks_crippling(s):
        s.once(deck_strength.end_crippling)
        has_inner_support = shores or s.choice("span_count") > 1 or spans.cantilever(s) is not None
        if has_inner_support:
            s.once(deck_strength.inner_crippling)
    s.section("Loads on the form")
    with s.while_wet():
        layout = check_form(s, spans.between_supports(s, shores), shores, s.choice("span_count"))
    if shores:  # The search for the longest span needs the same checks with no shores.
        with s.aside("unshored"):
            layout = check_form(s, spans.between_supports(s, 0), 0, s.choice("span_count"))
    s.section("Longest span without shores")
    _longest_unshored(s, layout)


def leave_out_the_fixings(s: Worksheet) -> None:
    """Say on the sheet that the deck's fasteners and any shores are not checked."""
    s.leave_out("The deck's fasteners")
    s.leave_out("The shores themselves", when=s.choice("shores") > 0)


def load_level(s: Worksheet) -> str:
    """Give the word for the form's loads, which is "factored" in LRFD and "service" in ASD."""
    return "factored" if s.choice("method") == "LRFD" else "service"


def _coefficients(s: Worksheet, shores: int, count: int) -> dict[str, Leaf]:
    """Find the beam coefficients for sheets that cover `count` spans, with these rows of `shores` in each."""
    lengths = count * (shores + 1)
    names = ["point_sag", "pour_sag", "pour_shear", "pour_end", "deflection", "sagging_span"]
    if lengths > 1:
        names += ["pour_hog", "pour_inner"]
    if not spans.are_equal(s):
        names += ["point_hog", "point_shear", "point_end", "point_inner", "pour_uplift"]
    if spans.cantilever(s) is not None:
        names += ["full_rotation", "moment_rotation", "moment_end"]
        if lengths > 1:
            names += ["moment_sag", "moment_hog", "moment_inner", "moment_far_end", "moment_deflection"]
        if not spans.are_equal(s):  # On equal spans, the cantilever adds most shear at its own root.
            names.append("moment_shear")
    held = deck_strength.is_held(s, lengths)
    return spans.coefficients(s, names, shores=shores, count=count, held=held, appendix_1=True)


def check_form(s: Worksheet, ell: Var, shores: int, count: int) -> Layout:
    """Make every check of sheets that cover `count` spans, with these rows of `shores` in each.

    `ell` is the longest length between supports, shores included.
    """
    c = _coefficients(s, shores, count)
    ratios: dict[str, Var] = {}
    loads = form_loads(s, ell, c["deflection"], count * (shores + 1), ratios)
    cantilever_moment = None
    cantilever_ratios: list[Var] = []
    if (a_c := spans.cantilever(s)) is not None:
        cantilever_moment, cantilever_ratios = check_cantilever(s, a_c, ell, c, loads)
    checks = _SpanChecks(s, ell, shores, c, loads, cantilever_moment, ratios)
    s.section("Strength of the form")
    M_pos, M_neg = checks.check_bending_and_shear()
    checks.check_bearing()
    s.section("Deflection of the form")
    sag = checks.check_deflection()
    checks.sketch(M_pos, M_neg, sag)
    return Layout(ell, loads.uniform, ratios, cantilever_ratios, c.get("pour_uplift"))


@dataclass
class _SpanChecks:
    """The checks of the form between its supports, which are at most `ell` apart.

    `c` has the beam coefficients, by name. Each check adds its ratio to `ratios`.
    """

    s: Worksheet
    ell: Var
    shores: int
    c: dict[str, Leaf]
    loads: Loads
    cantilever_moment: Var | None
    ratios: dict[str, Var]

    def check_bending_and_shear(self) -> tuple[Var, Var | None]:
        """Check the moments and the shear. Return the positive moment, and the negative moment if there is one."""
        s = self.s
        c = self.c
        loads = self.loads
        capacity = s.once(deck_strength.strengths)
        M_pos = s.step(
            form.M_pos(c["point_sag"], loads.point, self.ell, c["pour_sag"], loads.with_point, loads.uniform)
        )
        M_pos = self._with_cantilever(M_pos, "moment_sag", "M_pos_c")
        self._check("positive moment", M_pos, capacity.positive, STRENGTH, "M+")
        V = self._at_a_support("shear", "V_form", "Shear in the deck")
        V = self._with_cantilever(V, "moment_shear", "V_form_c")
        self._check("shear", V, capacity.shear, STRENGTH, "V")
        if "pour_hog" not in c:  # A simple span has no negative moment.
            return M_pos, None
        return M_pos, self._check_negative_moment(V, capacity)

    def _check_negative_moment(self, greatest_shear: Var, capacity: deck_strength.Strengths) -> Var:
        """Check the moment over an inner support, alone and with its shear, and return that moment."""
        s = self.s
        c = self.c
        loads = self.loads
        ell = self.ell
        M_neg = s.step(form.M_neg(c["pour_hog"], loads.uniform, ell), "M_neg_form")
        V = s.step(c["pour_shear"] * loads.uniform * ell, "V_with_M", "lb/ft", "Shear that acts with it")
        if "point_hog" in c:
            with_point = c["point_hog"] * loads.point * ell + c["pour_hog"] * loads.with_point * ell**2
            M_neg = s.step(Max(M_neg, with_point), "M_neg_P", "lb-ft/ft", "Or with the concentrated load")
            V = greatest_shear
        M_neg = self._with_cantilever(M_neg, "moment_hog", "M_neg_c")
        self._check("negative moment", M_neg, capacity.negative, STRENGTH, "M-")
        interaction = s.step(members.interaction(M_neg, capacity.negative, V, capacity.shear), symbol="U")
        self._check("bending with shear", interaction, 1, STRENGTH, "MV")
        return M_neg

    def check_bearing(self) -> None:
        """Work out the reactions, and check the webs for crippling under them."""
        s = self.s
        level = load_level(s)
        R_end = self._at_a_support("end", "R_end", "Reaction at an end support")
        R_end = self._with_cantilever(R_end, "moment_far_end", "R_end_c")
        R_inner = None
        if "pour_inner" in self.c:
            R_inner = self._at_a_support("inner", "R_inner", "Reaction at an inner support")
            R_inner = self._with_cantilever(R_inner, "moment_inner", "R_inner_c")
        if self.shores:
            s.finding(
                f"Each row of shores carries up to {R_inner} ({level}). "
                "Keep it until the concrete has 75 % of its strength (SDI C-2017 §3.1.A)."
            )
        if s.choice("web_crippling"):
            self._check("end crippling", R_end, s.once(deck_strength.end_crippling), BEARING, "Re")
            if R_inner is not None:
                self._check("inner crippling", R_inner, s.once(deck_strength.inner_crippling), BEARING, "Ri")
        spans.warn_of_lifting(s, self.c.get("pour_uplift"), self.loads.uniform, self.ell, level)

    def check_deflection(self) -> Var:
        """Check the deck's sag under the wet concrete, and return that sag."""
        s = self.s
        c = self.c
        ell = self.ell
        W_s = self.loads.service
        a_c = spans.cantilever(s)
        I_d = inertia(s)
        sag = s.step(form.Delta(c["deflection"], W_s, ell, I_d), "Delta_form")
        if a_c is not None and "moment_deflection" in c:
            by_cantilever = c["moment_deflection"] * W_s * a_c**2 * ell**2 / (2 * E_S * I_d)
            sag = s.step(sag + by_cantilever, "Delta_c", "in", "With the cantilever's share")
        limit = s.step(form.Delta_max(spans.sagging_length(c, ell)), "Delta_form_max")
        self._check("deflection", sag, limit, DEFLECTION, r"\Delta")
        _warn_of_ponding(s, sag)
        return sag

    def sketch(self, M_pos: Var, M_neg: Var | None, sag: Var) -> None:
        """Draw the pour that gives the worse moment ratio, with the moments and the sag that were checked."""
        s = self.s
        a_c = spans.cantilever(s)
        lengths = tuple(spans.lengths(s))
        covered = s.once(spans.covered)
        s.sketch(
            "beam",
            "The pour with the worse moment ratio",
            spans=lengths,
            covered=0 if covered is None else covered,
            shores=self.shores,
            load=self.loads.uniform,
            point=(self.loads.point, self.loads.with_point),
            peaks=(M_pos, 0 if M_neg is None else M_neg, sag),
            hogs=0 if M_neg is None else self.ratios["negative moment"] - self.ratios["positive moment"],
            service=self.loads.service,
            modulus=E_S,
            inertia=inertia(s),
            overhang=0 if a_c is None else a_c,
        )

    def _check(self, name: str, demand: Var, strength: Var | float, clause: Reference, subscript: str) -> None:
        """Make one check, and keep its ratio. Later steps show that ratio as r with this `subscript`."""
        self.ratios[name] = self.s.check(f"Form: {name}", demand, strength, clause, f"r_{{{subscript}}}")

    def _at_a_support(self, effect: str, name: str, meaning: str) -> Var:
        """Work out the greatest force at a support. The `effect` is "shear", or the "end" or "inner" reaction."""
        loads = self.loads
        point_share = self.c.get(f"point_{effect}")
        P = loads.point if point_share is None else point_share * loads.point
        force = form.R(self.c[f"pour_{effect}"], loads.with_point, self.ell, P, loads.uniform)
        return self.s.step(force, name, meaning=meaning)

    def _with_cantilever(self, effect: Var, coefficient: str, name: str) -> Var:
        """Add to an `effect` what any cantilever causes, by the named `coefficient`, in a step called `name`.

        A cantilever's moment changes sign from span to span, so somewhere it adds to each effect.
        """
        share = self.c.get(coefficient)
        if self.cantilever_moment is None or share is None:
            return effect
        if isinstance(share, Const) and share.size == 0:
            return effect
        added = share * self.cantilever_moment
        if added.dim != effect.dim:
            # A force is the moment over a length. That comes from the span as given, not from `ell`,
            # so that the search for the longest span leaves it alone.
            if self.shores:
                added = (self.shores + 1) * added
            added = added / self.s.once(spans.longest)
        return self.s.step(effect + added, name, effect.unit, "With the cantilever's share")


def _warn_of_ponding(s: Worksheet, sag: Var) -> None:
    """Warn of a sag large enough to hold much more concrete, and advise an allowance if none is made."""
    is_large = sag > Const(0.5, "in")
    words = f"The deck sags {sag}, more than ½ in., so ponding matters."
    if fill.solves_ponding(s):
        s.warn(words, is_large)
        return
    allowance = s["ponding_allowance"]
    s.warn(f"{words} Give a ponding_allowance for the extra concrete, or shore the deck.", is_large & (allowance <= 0))
    s.warn(f"{words} An allowance of {allowance} is made for it.", is_large & (allowance > 0))


def _longest_unshored(s: Worksheet, layout: Layout) -> None:
    """Find the span at which the worst check of an unshored `layout` just passes, and say which check that is."""
    worst = Max(*layout.span_ratios.values())
    if s.optional("cantilever") is not None:
        s.warn("The longest unshored span leaves out the cantilever's own checks. Try that span to see them.")
    meaning = f"Longest span without shores{spans.in_proportion(s)}"
    longest = s.written(s.variable("L_unshored", "in", meaning), "longest")
    note = "Each r is the ratio of one of the form's checks at that span."
    L = s.seek(
        longest, vary=layout.length, between=ANY_LENGTH, left=worst, right=1, reference=SDI.at("§2.4.A"), note=note
    )
    s.headline(L)
    for name, ratio in layout.span_ratios.items():
        s.finding(
            f"Without shores the deck can span {L:ft}{spans.in_proportion(s)}, and {name} governs.",
            s.at_solution(L, ratio) >= 1,
        )
