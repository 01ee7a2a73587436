// The link between a sheet's state, which Python holds, and all that shows it on this page.
// The sheet loads it, and its pieces borrow it.

const REST = 200; // milliseconds without an edit, after which the pieces out of sight catch up
const SILENCE = "Stale: the kernel has not answered. It is busy or has stopped; if so, run the cells again.";

// One message is in flight at a time. Edits made meanwhile replace each other,
// so a fast drag skips the frames that nobody would see and ends on its last value.
class Hub {
  constructor(model) {
    Object.assign(this, { model, id: unique(), mounts: new Set(), waiting: null, busy: false });
    Object.assign(this, { revision: 0, controls: new Map(), entries: {}, told: {}, unsaved: {} });
    this.take(model.get("_first_frame"));
    model.on("msg:custom", (frame, files) => this.receive(frame, files));
  }

  // A job's sheet saves each edit, but a drag only when it is let go.
  watchPointer(signal) {
    addEventListener("pointerdown", () => (this.moving = true), { capture: true, signal });
    for (const kind of ["pointerup", "pointercancel", "change", "blur"]) {
      addEventListener(kind, () => this.settle(), { capture: kind !== "blur", signal });
    }
  }

  settle() {
    const moved = this.moving && Object.keys(this.unsaved).length;
    this.moving = false;
    if (moved) this.ask();
  }

  // Each edit that the file does not have yet, with what it replaced.
  hold(edits) {
    for (const [name, text] of Object.entries(edits)) this.unsaved[name] = { text, was: this.unsaved[name]?.was ?? this.told[name] };
    remember(`sheet ${this.row.file}`, Object.keys(this.unsaved).length && { name: this.row.name, edits: this.unsaved });
  }

  join(mount) {
    this.mounts.add(mount);
    if (this.asked) this.rest();
    else this.ask(); // the first frame may be from before a reload
  }

  // `from` is the mount whose control was used.
  ask(request = {}, from = null) {
    const edits = request.reset ? {} : { ...this.waiting?.edits, ...request.edits };
    const sender = this.waiting?.action || !from ? this.waiting?.from : from; // a button must get its answer
    if (this.row && request.edits) this.hold(request.edits);
    this.waiting = { ...this.waiting, ...request, edits, from: sender };
    this.flush();
  }

  // Move a number to a size in its control's unit.
  move(name, size, from) {
    const text = `${Number(size.toPrecision(10))} ${this.controls.get(name).unit}`.trim();
    this.entries[name] = [text, size, ""];
    this.ask({ edits: { [name]: text } }, from);
  }

  pending(name) {
    return name in (this.waiting?.edits ?? {});
  }

  flush() {
    if (this.busy || !this.waiting) return;
    clearTimeout(this.resting);
    const { upload, from, ...request } = this.waiting;
    const wanted = [...this.mounts].filter((m) => m === from || (from ? m.inSight && !m.slow : m.due));
    const pieces = {};
    for (const { key, revision } of wanted) pieces[key] = (pieces[key] ?? revision) === revision ? revision : null;
    post(this.model, { ...request, pieces, moving: this.moving, page: this.id, revision: this.revision }, upload);
    const patient = !this.heard || request.action || wanted.some((mount) => mount.slow);
    this.silence = setTimeout(() => this.warn(SILENCE), patient ? 60000 : 4000);
    Object.assign(this, { busy: true, asked: true, waiting: null, from });
  }

  rest() {
    clearTimeout(this.resting);
    this.resting = setTimeout(() => [...this.mounts].some((mount) => mount.due) && this.ask(), REST);
  }

  take(frame) {
    const { revision, stamp, errors, left = this.left, units = this.units, row = this.row } = frame;
    Object.assign(this, { revision, stamp, errors, left, units, row });
    for (const [name, [text]] of Object.entries(frame.entries)) this.told[name] = text;
    if (frame.controls) this.controls = new Map(frame.controls.map((control) => [control.name, control]));
    if (frame.main) Object.assign(this, { main: new Set(frame.main), controls: new Map(this.controls) });
    for (const [name, entry] of Object.entries(frame.entries)) if (!this.pending(name)) this.entries[name] = entry;
  }

  receive(frame, files) {
    const mine = frame.reply === this.id;
    if (mine) {
      clearTimeout(this.silence);
      Object.assign(this, { busy: false, heard: true });
    }
    if (frame.whole || frame.revision === this.revision + 1) {
      this.take(frame);
      if (mine && frame.saved && Object.keys(this.unsaved).length) {
        this.unsaved = {};
        this.hold(this.waiting?.edits ?? {});
      }
      for (const mount of this.mounts) mount.receive(frame.pieces[mount.key], mine && mount === this.from);
      if (mine) this.from?.answered?.(frame, files);
      this.rest();
    } else if (frame.revision) {
      this.waiting ??= {}; // a frame was missed, so ask for a whole one
    } else {
      this.warn("Stale: the last change could not be worked out. See the log console.");
    }
    this.flush();
  }

  warn(message) {
    for (const mount of this.mounts) mount.stale(message);
  }
}
