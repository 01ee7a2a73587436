function render({ model, el }) {
  el.innerHTML = `<div class="dc dc-exercise">${model.get("question")}
    <p>
      <label>Your answer, with its unit <input type="text" autocomplete="off"></label>
      <button type="button">Check</button> <button type="button">Show the working</button>
    </p>
    <p data-part="said" role="status"></p><div data-part="worked"></div></div>`;
  const [answer, [check, reveal]] = [el.querySelector("input"), el.querySelectorAll("button")];
  // JupyterLab would take Enter, unless the focused element itself says no.
  el.addEventListener("focusin", (event) => (event.target.dataset.lmSuppressShortcuts = "true"));
  check.onclick = () => model.send({ answer: answer.value });
  answer.addEventListener("keydown", (event) => event.key === "Enter" && check.click());
  reveal.onclick = () => model.send({});
  const show = (parts) => {
    for (const [name, html] of Object.entries(parts)) el.querySelector(`[data-part=${name}]`).innerHTML = html;
  };
  model.on("msg:custom", show);
  return () => model.off("msg:custom", show);
}
export default { render };
