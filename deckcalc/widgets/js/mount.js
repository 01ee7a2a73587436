// One place on the page that shows a sheet, or a piece of it. Python does all the engineering.

const GLOW = 1400; // milliseconds for which a number that changed stays marked, once it is in sight
const FIGURES = "[data-slot], [data-live], td";
const told = (node) => `${node.getAttribute("data-from")} ${node.textContent}`;

class Mount {
  constructor(hub, key, root) {
    Object.assign(this, { hub, key, root, revision: 0, inSight: true, fields: new Map(), drawn: [], marked: new Set() });
    root.append(make("div", { className: "dc-tip", role: "tooltip", hidden: true }));
    this.dragging = new Dragging(this);
    this.banner = this.find(".dc-stale");
    this.parts = [...root.querySelectorAll("[data-part]")];
    for (const form of root.querySelectorAll("form")) form.onsubmit = (event) => event.preventDefault();
    for (const button of root.querySelectorAll("[data-reset]")) button.onclick = () => this.ask({ reset: true });
    keepKeys(root);
    root.addEventListener("pointerover", (event) => this.explain(event.target));
    root.addEventListener("pointerleave", () => this.explain(root));
    root.addEventListener("click", (event) => this.trace(event.target));
  }

  // Gives the function that takes it off the page.
  open(el, first) {
    el.append(this.root);
    this.receive(first);
    const watcher = new IntersectionObserver((changes) => {
      this.inSight = changes.at(-1).isIntersecting;
      this.fade();
      if (this.inSight) this.showInputs();
      if (this.inSight && this.due) this.hub.ask();
    });
    watcher.observe(this.root);
    this.hub.join(this);
    return () => {
      watcher.disconnect();
      this.hub.mounts.delete(this);
    };
  }

  find(selector) {
    return this.root.querySelector(selector);
  }

  ask(request) {
    this.hub.ask(request, this);
  }

  // Whether it is behind the sheet, and should catch up. A slow one waits until it is looked at.
  get due() {
    return this.stamp !== this.hub.stamp && (this.inSight || !this.slow);
  }

  receive(frame, caused = false) {
    const follows = frame && (frame.whole || frame.revision === this.revision + 1);
    if (frame) Object.assign(this, follows ? { revision: frame.revision, stamp: frame.stamp } : { stamp: null });
    if (follows || this.inSight) this.showInputs();
    if (follows) this.paint(frame, caused);
    if (this.inSight || follows) this.root.classList.toggle("dc-behind", this.stamp !== this.hub.stamp);
  }

  paint(frame) {
    for (const part of this.parts) if (part.dataset.part in frame) this.redraw(part, frame[part.dataset.part]);
    if (frame.sketches) this.sketch(frame.sketches);
    const changed = frame.steps ? this.steps(frame) : [];
    if (document.activeElement?.matches("[data-drag]") && this.root.contains(document.activeElement)) {
      this.dragging.announce(document.activeElement);
    }
    this.fade();
    return changed;
  }

  showInputs() {
    const { hub } = this;
    if (this.controls !== hub.controls) this.build((this.controls = hub.controls));
    for (const [name, field] of this.fields) field.show(hub.entries[name], hub.errors[name], !hub.pending(name), hub.row?.offered);
    const bad = Object.entries(hub.errors).map(([name, why]) => {
      const label = hub.controls.get(name)?.label ?? name;
      return this.fields.has(name) ? `Correct the marked input: ${label}.` : `${label}: ${why}`;
    });
    this.stale(bad.length ? `Stale: this is the last good result. ${bad.join(" ")}` : "");
  }

  // Keep the fields that have not changed, so that one in use is not pulled from under the pointer.
  refield(controls) {
    const old = this.fields;
    this.fields = new Map();
    for (const control of controls) {
      const kept = old.get(control.name)?.key === JSON.stringify(control);
      this.fields.set(control.name, kept ? old.get(control.name) : new Field(control, this));
    }
    return [...this.fields.values()];
  }

  stale(message) {
    if (this.banner.textContent === message) return;
    Object.assign(this.banner, { textContent: message, hidden: !message });
    this.root.classList.toggle("dc-is-stale", Boolean(message));
  }

  // Replace some HTML. The keyboard keeps its place in it, and the numbers that are new are marked.
  redraw(element, html, before = new Set([...element.querySelectorAll(FIGURES)].map(told))) {
    const focused = element.contains(document.activeElement) && document.activeElement;
    const by = focused && ["data-drag", "data-check"].find((name) => focused.hasAttribute(name));
    const alike = () => [...element.querySelectorAll(`[${by}="${CSS.escape(focused.getAttribute(by))}"]`)];
    const place = by && alike().indexOf(focused);
    element.innerHTML = html;
    this.dragging.prepare(element);
    if (by) (alike()[place] ?? alike()[0])?.focus({ preventScroll: true });
    if (before.size) for (const node of element.querySelectorAll(FIGURES)) if (!before.has(told(node))) this.mark(node);
  }

  mark(node) {
    if (!this.marked.has(node)) node.classList.add("dc-changed");
    this.marked.add(node);
  }

  fade() {
    clearTimeout(this.fading);
    if (!this.inSight) return;
    this.fading = setTimeout(() => {
      for (const node of this.marked) node.classList.remove("dc-changed");
      this.marked.clear();
    }, GLOW);
  }

  sketch(figures) {
    const holder = this.find(".dc-sketches");
    for (let i = 0; i < Math.max(figures.length, this.drawn.length); i++) {
      const cell = holder.children[i] ?? holder.appendChild(make("div"));
      if (figures[i] !== this.drawn[i]) this.redraw(cell, figures[i] ?? "");
    }
    this.drawn = figures;
  }

  // Gives the places of the steps that changed.
  steps(frame) {
    const holder = this.find(".dc-steps");
    const changed = new Set();
    let before, dragged;
    if ("count" in frame) {
      before = new Set([...holder.querySelectorAll(FIGURES)].map(told));
      dragged = holder.contains(document.activeElement) && document.activeElement.getAttribute("data-drag");
      holder.replaceChildren(...Array.from({ length: frame.count }, () => make("div")));
      this.slots = null;
    }
    for (const [place, html] of Object.entries(frame.steps)) {
      this.redraw(holder.children[place], html, before);
      changed.add(Number(place));
      this.slots = null;
    }
    if (dragged) holder.querySelector(`[data-drag="${CSS.escape(dragged)}"]`)?.focus({ preventScroll: true });
    if (!this.slots) {
      this.slots = {};
      [...holder.children].forEach((step, place) => {
        for (const node of step.querySelectorAll("[data-slot]")) (this.slots[node.getAttribute("data-slot")] ??= []).push([node, place]);
      });
    }
    for (const [slot, text] of Object.entries(frame.numbers)) {
      for (const [node, place] of this.slots[slot] ?? []) {
        if (node.firstChild.data === text) continue;
        node.firstChild.data = text;
        this.mark(node);
        changed.add(place);
      }
    }
    return [...changed].sort((a, b) => a - b);
  }

  explain(target) {
    const tip = this.find(".dc-tip");
    const source = target.closest("[data-tip]");
    tip.hidden = !source;
    if (!source) return;
    tip.textContent = source.getAttribute("data-tip") + (source.hasAttribute("data-drag") ? ". Drag to change it" : "");
    const [box, frame] = [source.getBoundingClientRect(), this.root.getBoundingClientRect()];
    tip.style.left = `${Math.max(0, Math.min(box.left - frame.left, frame.width - tip.offsetWidth - 8))}px`;
    tip.style.top = `${box.top - frame.top - tip.offsetHeight - 4}px`;
  }

  // A click on a number leads to the step or the input that it came from.
  trace(target) {
    const name = target.closest("[data-from]")?.getAttribute("data-from");
    const origin = name && this.origin(`[data-gives~="${name}"]`);
    if (!origin) return;
    this.hub.traced?.classList.remove("dc-traced");
    origin.classList.add("dc-traced");
    this.hub.traced = origin;
  }
}
