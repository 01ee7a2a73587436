// Dragging an input where it stands: as a number in a line, or by its handle in a picture.

const SWEEP = 320; // the pixels that take a number across its slider's whole range
const KEYS = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 5, PageDown: -5, End: 1e9, Home: -1e9 };

class Dragging {
  constructor(mount) {
    Object.assign(this, { mount, hub: mount.hub });
    // The root listens, since what was pressed is drawn anew while it is dragged.
    const on = (kind, handle) => mount.root.addEventListener(kind, handle);
    on("pointerdown", (event) => this.press(event));
    on("pointermove", (event) => this.held && this.pull(event));
    on("pointerup", () => this.release(true));
    on("pointercancel", () => this.release(false));
    on("keydown", (event) => this.key(event));
  }

  // Make sliders of the inputs in something newly drawn. Tab stops at the first of each.
  prepare(element) {
    const met = new Set();
    for (const node of element.querySelectorAll("[data-slot][data-from], [data-live][data-from], [data-drag]")) {
      const name = node.getAttribute("data-drag") ?? node.getAttribute("data-from");
      const control = this.hub.controls.get(name);
      if (!control?.slider || this.mount.fixed?.includes(name)) continue;
      const stop = met.has(name) ? -1 : 0;
      const marks = { "data-drag": name, role: "slider", tabindex: stop, "aria-label": `${control.label}, in place` };
      for (const [key, value] of Object.entries(marks)) node.setAttribute(key, value);
      this.announce(node);
      met.add(name);
    }
  }

  announce(node) {
    const name = node.getAttribute("data-drag");
    const [[text, size], [min, max]] = [this.hub.entries[name], this.hub.controls.get(name).slider];
    for (const [key, value] of Object.entries({ text, now: size ?? min, min, max })) node.setAttribute(`aria-value${key}`, value);
  }

  grip(target) {
    const node = target.closest("[data-drag]");
    const control = this.hub.controls.get(node?.getAttribute("data-drag"));
    if (!control?.slider || this.mount.fixed?.includes(control.name)) return null;
    const size = this.hub.entries[control.name][1] ?? node.getAttribute("data-size") / control.scale;
    return { node, control, start: size, size };
  }

  press(event) {
    const grip = event.button === 0 && this.grip(event.target);
    if (!grip) return;
    event.preventDefault();
    const { node, control } = grip;
    const picture = node.closest("svg");
    const rate = picture
      ? node.getAttribute("data-rate") / picture.getScreenCTM().a / control.scale
      : (control.slider[1] - control.slider[0]) / SWEEP;
    const axis = node.getAttribute("data-axis") === "y" ? "clientY" : "clientX";
    this.held = { ...grip, rate, axis, origin: event[axis] };
    this.mount.root.setPointerCapture(event.pointerId);
    node.focus({ preventScroll: true });
  }

  pull(event) {
    const held = this.held;
    const travel = event[held.axis] - held.origin;
    held.moved ||= Math.abs(travel) > 3;
    if (!held.moved) return;
    const step = held.control.slider[2];
    this.put(held, Math.round((held.start + travel * held.rate) / step) * step);
  }

  release(completed) {
    if (completed && this.held && !this.held.moved) this.mount.trace(this.held.node);
    this.held = null;
  }

  key(event) {
    const grip = event.key in KEYS && this.grip(event.target);
    if (!grip) return;
    event.preventDefault();
    event.stopPropagation();
    const [steps, step] = [KEYS[event.key], grip.control.slider[2]];
    const on = steps > 0 ? Math.floor(grip.size / step + 1e-6) : Math.ceil(grip.size / step - 1e-6);
    this.put(grip, (on + steps) * step);
  }

  put(grip, wanted) {
    const [min, max] = grip.control.slider;
    const size = Math.min(Math.max(wanted, Math.min(min, grip.start)), Math.max(max, grip.start));
    if (size !== grip.size) this.hub.move(grip.control.name, (grip.size = size), this.mount);
  }
}
