// The whole sheet. It shows one check's chain of steps at a time, or all of them.

const PAGE = `
<header class="dc-head">
  <h3 data-part="title"></h3>
  <div class="dc-tools">
    <label>Units <select data-units><option>US</option><option>SI</option></select></label>
    <button type="button" data-reset>Reset</button>
    ${FILING_BUTTONS}
  </div>
  ${FILING_PANEL}
</header>
<div class="dc-status">
  <div class="dc-key" data-part="key"></div>
  <div class="dc-stale" role="alert" hidden></div>
  <div class="dc-verdict" role="status" data-part="verdict"></div>
  <div class="dc-samples" tabindex="0" data-part="samples"></div>
  <div class="dc-members" role="group" aria-label="Members" data-part="members"></div>
  <div class="dc-bars" role="group" aria-label="Checks" data-part="bars"></div>
  <div class="dc-tabs" role="group" aria-label="View">
    <button type="button" data-tab="chain"></button>
    <button type="button" data-tab="all">Whole calculation</button>
    <button type="button" data-tab="explore">Explore</button>
    <button type="button" class="dc-cautions" data-part="cautions"></button>
  </div>
</div>
${INPUTS_PANE}
<div class="dc-paper" tabindex="0" role="region" aria-label="Calculation">
  <div class="dc-remarks" data-part="remarks"></div>
  <div class="dc-sketches"></div>
  <button type="button" class="dc-limits" aria-expanded="false" data-part="limits"></button>
  <div class="dc-steps"></div>
  <div class="dc-given" data-part="given"></div>
  <div class="dc-bases" data-part="basis"></div>
</div>
${EXPLORE_PANE}`;

class Whole extends Mount {
  constructor(hub) {
    super(hub, "sheet", make("div", { className: "dc dc-sheet", innerHTML: PAGE }));
    Object.assign(this, { inputs: new Inputs(this.root), filing: new Filing(this), exploring: new Exploring(this) });
    Object.assign(this, { paper: this.find(".dc-paper"), holder: this.find(".dc-steps"), tab: "chain" });
    this.find("[data-units]").onchange = (event) => this.ask({ edits: { units: event.target.value } });
    this.find(".dc-bars").onclick = ({ target }) => target.closest("[data-check]") && this.show("chain", target.closest("[data-check]").dataset.check);
    this.find(".dc-status").addEventListener("click", ({ target }) => {
      const member = target.closest("[data-member]")?.dataset.member;
      if (member) this.show("chain", member);
    });
    for (const tab of this.root.querySelectorAll("[data-tab]")) tab.onclick = () => this.show(tab.dataset.tab);
    this.find(".dc-cautions").onclick = () => {
      if (this.tab === "explore") this.show("all");
      this.scrollTo(this.find(".dc-remarks"), 0);
    };
    const limits = this.find(".dc-limits");
    limits.onclick = () => limits.setAttribute("aria-expanded", String(this.paper.classList.toggle("dc-unfolded")));
  }

  build(controls) {
    this.inputs.arrange(this.refield([...controls.values()].filter((control) => control.used)), this.hub.main);
  }

  showInputs() {
    super.showInputs();
    this.find("[data-units]").value = this.hub.units;
    for (const name of Object.keys(this.hub.errors)) if (this.fields.has(name)) this.inputs.reveal(this.fields.get(name).row);
  }

  answered(frame, files) {
    this.filing.answered(frame, files);
  }

  paint(frame, caused) {
    const changed = super.paint(frame);
    const { chains = this.chains, checks = this.checks } = frame;
    Object.assign(this, { chains, checks });
    // It opens on the governing check, and then stays with the reader's until that is gone.
    const lost = !(checks.includes(this.check) || this.isMember) || (frame.title && frame.title !== this.title);
    if (lost) this.show(checks.length || this.tab === "explore" ? this.tab : "all", checks[0]);
    else if ("count" in frame) this.arrange();
    if (["bars", "members", "key", "sketches"].some((part) => part in frame)) this.press();
    this.title = frame.title ?? this.title;
    this.filing.paint(frame);
    this.exploring.paint(frame);
    if (caused && this.tab !== "explore" && !("count" in frame) && !this.paper.contains(document.activeElement)) {
      this.keepInSight(changed.filter((place) => this.holder.children[place].querySelector(".dc-worked, .dc-check")));
    }
  }

  show(tab, check = this.check) {
    const exploring = this.tab === "explore";
    Object.assign(this, { tab, check, slow: tab === "explore" });
    for (const button of this.root.querySelectorAll("[data-tab]")) button.setAttribute("aria-pressed", String(button.dataset.tab === tab));
    Object.assign(this.find("[data-tab=chain]"), { textContent: check, hidden: !check });
    this.paper.hidden = tab === "explore";
    if (exploring !== this.paper.hidden) this.exploring.show(this.paper.hidden);
    this.arrange();
    this.press();
    this.paper.scrollTop = 0;
  }

  // The first place holds the inputs that a chain starts from.
  arrange() {
    const chain = this.tab === "chain" && this.chains[this.check];
    const places = new Set(chain ? [0, ...chain.places] : []);
    [...this.holder.children].forEach((step, place) => (step.hidden = chain ? !places.has(place) : place === 0));
    for (const chip of this.holder.querySelectorAll("[data-start]")) chip.hidden = !chain?.starts?.includes(chip.dataset.start);
    this.paper.classList.toggle("dc-chained", Boolean(chain));
    this.paper.classList.toggle("dc-of-member", Boolean(chain) && this.isMember);
  }

  get isMember() {
    return Boolean(this.check) && this.chains[this.check]?.member === this.check;
  }

  // Of a sheet with several members, only the chosen one's bars and drawings are shown.
  press() {
    const member = this.chains[this.check]?.member;
    for (const each of this.root.querySelectorAll(".dc-status [data-member]")) {
      each.classList.toggle("dc-chosen", each.dataset.member === member);
      if (each.matches("button")) each.setAttribute("aria-pressed", String(each.dataset.member === member));
    }
    for (const figure of this.paper.querySelectorAll("[data-of]")) figure.hidden = this.tab === "chain" && figure.dataset.of !== member;
    for (const bar of this.find(".dc-bars").children) {
      const of = this.chains[bar.dataset.check]?.member;
      bar.hidden = Boolean(of) && of !== member;
      bar.setAttribute("aria-pressed", String(this.tab === "chain" && bar.dataset.check === this.check));
    }
  }

  // A drag must change an equation that can be seen. If it does not, go to one that it did change.
  keepInSight(changed) {
    if (!changed.length) return;
    const shown = () => changed.map((place) => this.holder.children[place]).filter((step) => !step.hidden);
    if (!shown().length) {
      const check = this.checks.find((name) => this.chains[name].places.some((place) => changed.includes(place)));
      this.show(check ? "chain" : "all", check);
    }
    const pane = this.paper.getBoundingClientRect();
    const seen = (step) => {
      const { top, bottom } = step.getBoundingClientRect();
      return top > pane.top - 24 && (bottom < pane.bottom + 4 || top < pane.top + 60);
    };
    if (!shown().some(seen)) this.scrollTo(shown()[0], 8);
  }

  scrollTo(element, gap) {
    const pane = element.closest(".dc-paper, .dc-inputs");
    pane.scrollTop += element.getBoundingClientRect().top - pane.getBoundingClientRect().top - gap;
  }

  origin(selector) {
    const found = this.find(selector);
    if (!found) return null;
    if (found.matches(".dc-field")) this.inputs.reveal(found);
    else if (!found.checkVisibility()) this.show("all");
    this.scrollTo(found, 60);
    return found;
  }
}

// A piece may be drawn before or after its sheet has loaded, so they meet at a promise.
function meeting(id) {
  const meetings = (globalThis.deckcalcSheets ??= {});
  return (meetings[id] ??= Promise.withResolvers());
}

function initialize({ model }) {
  const [hub, closing] = [new Hub(model), new AbortController()];
  if (hub.row) hub.watchPointer(closing.signal);
  meeting(model.get("_id")).resolve({
    whole: (el) => new Whole(hub).open(el, model.get("_first_frame").pieces.sheet),
    piece: (el, about, first) => new Piece(hub, about).open(el, first),
  });
  return () => {
    closing.abort();
    delete globalThis.deckcalcSheets[model.get("_id")];
  };
}

const render = async ({ model, el }) => (await meeting(model.get("_id")).promise).whole(el);

export default { initialize, render };
