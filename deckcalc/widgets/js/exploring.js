// The Explore view's controls.

const only = (views, label, control) => `<label data-views="${views}">${label}${control}</label>`;
const ifOffered = (views, label, control) => `<label data-views="${views}" data-optional>${label}${control}</label>`;
const field = (name, value = "") => `<input type="text" name="${name}" value="${value}" size="9">`;
const tick = (name) => `<input type="checkbox" name="${name}">`;

const EXPLORE_PANE = `
<div class="dc-explore" tabindex="0" role="region" aria-label="Explore" hidden>
  <form>
    <label>Show<select name="view">
      <option value="line">Ratios against an input</option>
      <option value="map">A map over two inputs</option>
      <option value="sensitivity">Which input matters</option>
      <option value="scatter">Scatter</option>
      <option value="design">The lightest design</option>
    </select></label>
    ${only("line map scatter", "Input", '<select name="x" data-list="inputs"></select>')}
    ${only("scatter", "Its spread", field("x_spread", "± 5 %"))}
    ${only("map scatter", "Second input", '<select name="y" data-list="inputs"></select>')}
    ${only("scatter", "Its spread", field("y_spread"))}
    ${only("sensitivity", "Result", '<select name="of" data-list="results"></select>')}
    ${only("design", "Rank by", '<select name="rank"><option>weight</option><option>depth</option><option>steel</option><option>cost</option></select>')}
    ${only("design", "Greatest depth", field("max_depth"))}
    ${only("design", "Keep the slab's depth", tick("keep_depth"))}
    ${only("design", "Keep the concrete", tick("keep_concrete"))}
    ${ifOffered("design", "Keep the shoring", tick("keep_shoring"))}
    ${ifOffered("design", "Keep the spacing", tick("keep_spacing"))}
    ${ifOffered("design", "Allow a girder shallower than its beams", tick("allow_shallow_girder"))}
    ${only("cost", "Steel, per lb or kg", field("steel"))}
    ${only("cost", "Concrete, per yd³ or m³", field("concrete"))}
    ${only("cost", "Lightweight, the same", field("lightweight"))}
    ${ifOffered("cost", "Deck, per lb or kg", field("deck"))}
    ${ifOffered("cost", "A stud", field("studs"))}
    ${ifOffered("cost", "Cambering a member", field("camber"))}
    ${ifOffered("cost", "Shoring, per ft² or m²", field("shoring"))}
    <label><span data-kept>Put in exports</span><input type="checkbox" data-keep></label>
  </form>
  <div data-part="chart"></div>
</div>`;

class Exploring {
  constructor(mount) {
    const find = (selector) => mount.find(selector);
    const pane = find(".dc-explore");
    Object.assign(this, { form: pane.querySelector("form"), keep: find("[data-keep]"), count: find("[data-kept]") });
    this.ask = () => {
      const request = Object.fromEntries(new FormData(this.form));
      const wanted = [request.view, request.view === "design" && request.rank];
      for (const label of pane.querySelectorAll("[data-views]")) {
        const offered = !("optional" in label.dataset) || this.boxes?.includes(label.control.name);
        label.hidden = !offered || !label.dataset.views.split(" ").some((view) => wanted.includes(view));
      }
      mount.ask({ explore: pane.hidden ? null : request });
    };
    this.show = (shown) => {
      pane.hidden = !shown;
      this.ask();
    };
    this.form.onchange = ({ target }) => (target === this.keep ? mount.ask({ keep: target.checked }) : this.ask());
    this.form.addEventListener("keydown", (event) => event.key === "Enter" && this.ask());
    pane.addEventListener("click", ({ target }) => target.dataset.cell && mount.ask({ adopt: parseInt(target.dataset.cell) }));
  }

  paint({ choices, kept }) {
    if (kept) {
      this.keep.checked = kept[0];
      this.count.textContent = `Put in exports${kept[1] ? ` (${kept[1]})` : ""}`;
    }
    this.boxes = choices?.boxes[0] ?? this.boxes;
    let lost = false;
    for (const list of choices ? this.form.querySelectorAll("[data-list]") : []) {
      const [was, options] = [list.value, choices[list.dataset.list]];
      list.replaceChildren(...options.map(([value, text]) => new Option(text, value)));
      const start = options[list.name === "y" ? 1 : 0]?.[0];
      list.value = options.some(([value]) => value === was) ? was : start;
      lost ||= Boolean(was) && list.value !== was;
    }
    if (lost) this.ask();
  }
}
