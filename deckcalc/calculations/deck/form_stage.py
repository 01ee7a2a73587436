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

ANY_LENGTH = (Const(0.1, "in"), Const(100, "ft"))


class Layout(NamedTuple):
    """The deck's length between supports, and the ratios of the checks of its spans and its cantilever."""

    length: Var
    ratios: dict[str, Var]
    cantilever: list[Var]
    uplift: Leaf | None  # the coefficient, on unequal spans
    load: Var


def wet_slab(s: Worksheet) -> None:
    """The opening section."""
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
        if shores or s.choice("span_count") > 1 or spans.cantilever(s) is not None:
            s.once(deck_strength.inner_crippling)
    s.section("Loads on the form")
    with s.while_wet():
        layout = check_form(s, spans.between_supports(s, shores), shores, s.choice("span_count"))
    if shores:
        with s.aside("unshored"):
            layout = check_form(s, spans.between_supports(s, 0), 0, s.choice("span_count"))
    s.section("Longest span without shores")
    _longest_unshored(s, layout)


def leave_out_the_fixings(s: Worksheet) -> None:
    """What no form's sheet covers."""
    s.leave_out("The deck's fasteners")
    s.leave_out("The shores themselves", when=s.choice("shores") > 0)


def load_level(s: Worksheet) -> str:
    """What the form's loads are, in a word."""
    return "factored" if s.choice("method") == "LRFD" else "service"


def _coefficients(s: Worksheet, shores: int, count: int) -> dict[str, Leaf]:
    """Those that this layout needs."""
    parts = count * (shores + 1)
    names = ["point_sag", "pour_sag", "pour_shear", "pour_end", "deflection", "sagging_span"]
    if parts > 1:
        names += ["pour_hog", "pour_inner"]
    if not spans.are_equal(s):
        names += ["point_hog", "point_shear", "point_end", "point_inner", "pour_uplift"]
    if spans.cantilever(s) is not None:
        names += ["full_rotation", "moment_rotation", "moment_end"]
        if parts > 1:
            names += ["moment_sag", "moment_hog", "moment_inner", "moment_far_end", "moment_deflection"]
        if not spans.are_equal(s):  # on equal spans, the cantilever adds most shear at its own root
            names.append("moment_shear")
    held = deck_strength.is_held(s, parts)
    return spans.coefficients(s, names, shores=shores, count=count, held=held, appendix_1=True)


def check_form(s: Worksheet, ell: Var, shores: int, count: int) -> Layout:
    """Every check of sheets that cover `count` spans, with these rows of shores in each."""
    c, ratios = _coefficients(s, shores, count), dict[str, Var]()
    W, a_c = form_loads(s, ell, c["deflection"], count * (shores + 1), ratios), spans.cantilever(s)
    overhang, of_cantilever = (None, []) if a_c is None else check_cantilever(s, a_c, ell, c, W)
    sheets = _Sheets(s, ell, shores, c, W, overhang, ratios)
    s.section("Strength of the form")
    sheets.bending_and_shear()
    sheets.bearing()
    s.section("Deflection of the form")
    sheets.deflection()
    return Layout(ell, ratios, of_cantilever, c.get("pour_uplift"), W.uniform)


@dataclass
class _Sheets:
    """One layout of the form. `c` has its coefficients, and `overhang` is the moment of any cantilever."""

    s: Worksheet
    ell: Var
    shores: int
    c: dict[str, Leaf]
    W: Loads
    overhang: Var | None
    ratios: dict[str, Var]
    moments: tuple[Var | int, Var | int] = (0, 0)  # positive and negative, once they are checked

    def _check(self, name: str, demand: Var, strength: Var | float, clause: Reference, subscript: str) -> None:
        self.ratios[name] = self.s.check(f"Form: {name}", demand, strength, clause, f"r_{{{subscript}}}")

    def _at_a_support(self, effect: str, name: str, meaning: str) -> Var:
        c, W = self.c, self.W
        P = c[f"point_{effect}"] * W.point if f"point_{effect}" in c else W.point
        return self.s.step(form.R(c[f"pour_{effect}"], W.beside, self.ell, P, W.uniform), name, meaning=meaning)

    def _with_cantilever(self, effect: Var, coefficient: str, name: str) -> Var:
        """A cantilever's moment changes sign from span to span, so somewhere it adds to each effect."""
        share = self.c.get(coefficient)
        if self.overhang is None or share is None or (isinstance(share, Const) and not share.size):
            return effect
        added = share * self.overhang
        if added.dim != effect.dim:  # a force: over the span as given, which a search for the longest leaves alone
            added = ((self.shores + 1) * added if self.shores else added) / self.s.once(spans.longest)
        return self.s.step(effect + added, name, effect.unit, "With the cantilever's share")

    def bending_and_shear(self) -> None:
        s, c, W, ell, capacity = self.s, self.c, self.W, self.ell, self.s.once(deck_strength.strengths)
        M_pos = s.step(form.M_pos(c["point_sag"], W.point, ell, c["pour_sag"], W.beside, W.uniform))
        M_pos = self._with_cantilever(M_pos, "moment_sag", "M_pos_c")
        self._check("positive moment", M_pos, capacity.positive, STRENGTH, "M+")
        self.moments = M_pos, 0
        V_most = self._at_a_support("shear", "V_form", "Shear in the deck")
        V_most = self._with_cantilever(V_most, "moment_shear", "V_form_c")
        self._check("shear", V_most, capacity.shear, STRENGTH, "V")
        if "pour_hog" not in c:
            return
        M_neg = s.step(form.M_neg(c["pour_hog"], W.uniform, ell), "M_neg_form")
        V = s.step(c["pour_shear"] * W.uniform * ell, "V_with_M", "lb/ft", "Shear that acts with it")
        if "point_hog" in c:
            beside = c["point_hog"] * W.point * ell + c["pour_hog"] * W.beside * ell**2
            M_neg = s.step(Max(M_neg, beside), "M_neg_P", "lb-ft/ft", "Or with the concentrated load")
            V = V_most
        M_neg = self._with_cantilever(M_neg, "moment_hog", "M_neg_c")
        self._check("negative moment", M_neg, capacity.negative, STRENGTH, "M-")
        self.moments = M_pos, M_neg
        both = s.step(members.interaction(M_neg, capacity.negative, V, capacity.shear), symbol="U")
        self._check("bending with shear", both, 1, STRENGTH, "MV")

    def bearing(self) -> None:
        s, c, R_inner = self.s, self.c, None
        kind = load_level(s)
        R_end = self._at_a_support("end", "R_end", "Reaction at an end support")
        R_end = self._with_cantilever(R_end, "moment_far_end", "R_end_c")
        if "pour_inner" in c:
            R_inner = self._at_a_support("inner", "R_inner", "Reaction at an inner support")
            R_inner = self._with_cantilever(R_inner, "moment_inner", "R_inner_c")
        if self.shores:
            s.finding(
                f"Each row of shores carries up to {R_inner} ({kind}). "
                "Keep it until the concrete has 75 % of its strength (SDI C-2017 §3.1.A)."
            )
        if s.choice("web_crippling"):
            self._check("end crippling", R_end, s.once(deck_strength.end_crippling), BEARING, "Re")
            if R_inner is not None:
                self._check("inner crippling", R_inner, s.once(deck_strength.inner_crippling), BEARING, "Ri")
        spans.warn_of_lifting(s, c.get("pour_uplift"), self.W.uniform, self.ell, kind)

    def deflection(self) -> None:
        s, c, W, ell, a_c, I_d = self.s, self.c, self.W, self.ell, spans.cantilever(self.s), inertia(self.s)
        sag = s.step(form.Delta(c["deflection"], W.service, ell, I_d), "Delta_form")
        if a_c is not None and "moment_deflection" in c:
            bent = c["moment_deflection"] * W.service * a_c**2 * ell**2 / (2 * E_S * I_d)
            sag = s.step(sag + bent, "Delta_c", "in", "With the cantilever's share")
        limit = s.step(form.Delta_max(spans.sagging_length(c, ell)), "Delta_form_max")
        self._check("deflection", sag, limit, DEFLECTION, r"\Delta")
        _warn_of_ponding(s, sag)
        s.sketch(
            "beam",
            "The pour with the worse moment ratio",
            spans=tuple(spans.lengths(s)),
            covered=0 if (sheet := s.once(spans.covered)) is None else sheet,
            shores=self.shores,
            load=W.uniform,
            point=(W.point, W.beside),
            peaks=(*self.moments, sag),
            hogs=self.ratios["negative moment"] - self.ratios["positive moment"] if "pour_hog" in c else 0,
            service=W.service,
            modulus=E_S,
            inertia=I_d,
            overhang=0 if a_c is None else a_c,
        )


def _warn_of_ponding(s: Worksheet, sag: Var) -> None:
    """A deck that sags much holds more concrete. Advice is given only where none of that is allowed for."""
    is_large, words = sag > Const(0.5, "in"), f"The deck sags {sag}, more than ½ in., so ponding matters."
    if fill.solves_ponding(s):
        s.warn(words, is_large)
        return
    allowance = s["ponding_allowance"]
    s.warn(f"{words} Give a ponding_allowance for the extra concrete, or shore the deck.", is_large & (allowance <= 0))
    s.warn(f"{words} An allowance of {allowance} is made for it.", is_large & (allowance > 0))


def _longest_unshored(s: Worksheet, layout: Layout) -> None:
    worst = Max(*layout.ratios.values())
    if s.optional("cantilever") is not None:
        s.warn("The longest unshored span leaves out the cantilever's own checks. Try that span to see them.")
    L = s.seek(
        s.written(s.variable("L_unshored", "in", f"Longest span without shores{spans.in_proportion(s)}"), "longest"),
        layout.length,
        ANY_LENGTH,
        worst,
        1,
        SDI.at("§2.4.A"),
        "Each r is the ratio of one of the form's checks at that span.",
    )
    s.headline(L)
    for name, ratio in layout.ratios.items():
        s.finding(
            f"Without shores the deck can span {L:ft}{spans.in_proportion(s)}, and {name} governs.",
            s.at_solution(L, ratio) >= 1,
        )
