"""The notes for the drawings on which the strength of the cured slab rests."""

from ...catalog.reinforcement import FIBER
from ...core.plan import DRAWINGS
from ...core.worksheet import Worksheet
from ..deck import fill
from ..deck.form_notes import Sheets, form_notes
from . import actions
from .shrinkage import lightest_mesh


def opening(s: Worksheet, clause: str = "SDI C-2017 §1.3") -> None:
    """Open the notes with the uniform loads. `clause` is the one that asks for the notes, if any does."""
    s.section(f"{DRAWINGS} ({clause})" if clause else DRAWINGS)
    s.note(f"Loads: {s['dead_load']} superimposed dead and {s.once(actions.live_load)} live.")


def concrete_note(s: Worksheet) -> None:
    """State the concrete and its depth."""
    density = f"{s['concrete_density']}, " if s.reads("concrete_density") else ""
    s.note(
        f"Concrete: {s['concrete_strength']}, {density}{s['slab_depth']} deep in all, "
        f"with {s.once(fill.cover)} above the deck."
    )


def reinforcement(s: Worksheet, layer: str) -> str:
    """Name the bars, mesh or fibers of a layer, such as "top"."""
    kind = s.choice(f"{layer}_reinforcement")
    if kind.startswith("#"):
        return f"{kind} bars at {s[f'{layer}_bar_spacing']}"
    if kind == "fibers":
        return f"{s['fiber_dosage']} of {FIBER}"
    if kind.endswith("fiber"):
        return f"{s['fiber_dosage']} of {kind.replace('-', ' ')}"
    return f"{kind} mesh"


def top_steel_note(s: Worksheet) -> None:
    """State the steel over the supports, where the slab's strength rests on it."""
    if s.plan.reads("top_cover"):
        steel = reinforcement(s, "top")
        s.note(f"Top steel: {steel}, {s['reinforcement_strength']}, under {s['top_cover']} of cover.")


def _shrinkage_note(s: Worksheet) -> None:
    """State the steel or fibers for temperature and shrinkage."""
    if s.choice("shrinkage_reinforcement") != "lightest-mesh":
        s.note(f"Temperature and shrinkage: {reinforcement(s, 'shrinkage')}.")
        return
    area = s.worked("A_shrinkage")
    for mesh, chosen in lightest_mesh(area).items():
        s.note(f"Temperature and shrinkage: {mesh} mesh, or another mesh of at least {area}.", chosen)


def _bond_notes(s: Worksheet) -> None:
    """State what the deck's bond rests on: its finish, and any embossments or studs."""
    s.note("The deck's top is galvanized or uncoated.")
    if s.plan.reads("embossment_height"):
        s.note(f"Embossments: Type {s.choice('embossment')}, {s['embossment_height']} high.")
    if s.plan.reads("anchor_spacing"):
        s.note(f"Anchor studs: diameter {s['stud_diameter']}, at {s['anchor_spacing']}.")
    if s.plan.reads("flexure_method") and s.choice("flexure_method") == "ultimate":
        s.note(
            "The slab's strength rests on the studs: weld them through the end of every sheet, "
            "and at a butt joint half through each (§A4.3)."
        )


def composite_notes(s: Worksheet, sheets: Sheets | None = None, *, with_shrinkage: bool = True) -> None:
    """State the deck, its bond, the concrete and the steel of a composite slab.

    See `form_notes` for `sheets`. A sheet that does not check the shrinkage steel says so in `with_shrinkage`.
    """
    form_notes(s, sheets)
    _bond_notes(s)
    concrete_note(s)
    if with_shrinkage:
        _shrinkage_note(s)
    top_steel_note(s)


def closing(s: Worksheet, has_framing_plan: bool = False, has_listed_fire_design: bool = False) -> None:
    """Name what SDI asks of the drawings and the sheet cannot supply. The arguments say what the sheet does have."""
    plan = "" if has_framing_plan else "the framing plan, "
    rest = " and the fastener type" if has_listed_fire_design else ", the fastener type, and any fire rating"
    s.note(f"The designer adds: {plan}the deck's finish{rest}.")
