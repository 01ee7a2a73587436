// A piece of a sheet: a view, a sentence, an exercise. Python gives its page, and what fills it.

const INDENT = 44; // pixels, with some to spare for a number that grows

class Piece extends Mount {
  constructor(hub, { key, kind, page, fixed, only, slow }) {
    super(hub, key, make("div", { className: `dc dc-piece dc-${kind}`, innerHTML: page }));
    Object.assign(this, { inputs: [], fixed, only, slow, left: this.find(".dc-left") });
    new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width !== this.width) document.fonts.ready.then(() => this.fit());
      this.width = contentRect.width;
    }).observe(this.root);
    const answer = this.find("[data-answer]");
    for (const button of this.root.querySelectorAll("[data-act]")) {
      button.onclick = () => this.ask({ act: { key, do: button.dataset.act, answer: answer?.value } });
    }
    this.root.addEventListener("click", ({ target }) => target.dataset?.cell && this.ask({ act: { key, cell: target.dataset.cell } }));
    answer?.addEventListener("keydown", (event) => event.key === "Enter" && this.find("[data-act=check]").click());
  }

  paint(frame) {
    if (frame.inputs) {
      this.inputs = frame.inputs;
      this.build(this.hub.controls);
      this.showInputs();
    }
    super.paint(frame);
    if (frame.worked || Object.keys(frame.steps ?? {}).length) this.fit();
  }

  // A formula that cannot be broken is set smaller, rather than cut off.
  fit() {
    const formulas = [...this.root.querySelectorAll(".dc-stage math")];
    for (const math of formulas) math.style.fontSize = "";
    const room = (math) => math.closest(".dc-step").clientWidth - INDENT;
    const shares = formulas.map((math) => room(math) / math.getBoundingClientRect().width);
    formulas.forEach((math, i) => shares[i] > 0 && shares[i] < 1 && (math.style.fontSize = `${Math.max(10, 15.5 * shares[i])}px`));
  }

  build(controls) {
    const holder = this.find(".dc-controls");
    const focused = document.activeElement;
    const listed = (control) => (this.only[control.name] ? { ...control, options: this.only[control.name] } : control);
    const fields = this.refield(this.inputs.map((name) => controls.get(name)).filter(Boolean).map(listed));
    holder?.replaceChildren(...fields.map((field) => field.row));
    if (holder?.contains(focused)) focused.focus({ preventScroll: true });
  }

  showInputs() {
    super.showInputs();
    if (!this.left || this.said === this.hub.left) return;
    this.said = this.hub.left;
    const text = this.said ? `You have left the example: ${this.said}.` : "These are the example's values.";
    Object.assign(this.left.firstElementChild, { textContent: text, title: text });
    this.left.classList.toggle("dc-away", Boolean(this.said));
  }

  // A step may be in another piece. An input is not sought there: its number is a control already.
  origin(selector) {
    const others = [...this.hub.mounts].filter((mount) => mount instanceof Piece);
    const found = this.find(selector) ?? others.map((mount) => mount.find(`.dc-step${selector}`)).find(Boolean);
    found?.scrollIntoView({ block: "nearest", behavior: "smooth" });
    return found;
  }
}
