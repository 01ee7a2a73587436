function render({ model, el }) {
  el.innerHTML = `<div class="dc dc-exercise">${model.get("question")}
    <form>
      <label>Your answer, with its unit <input type="text" autocomplete="off" data-lm-suppress-shortcuts="true"></label>
      <button>Check</button> <button type="button">Show the working</button>
    </form>
    <p data-part="said" role="status"></p><div data-part="worked"></div></div>`;
  el.querySelector("form").onsubmit = (event) => {
    event.preventDefault();
    model.send({ answer: el.querySelector("input").value });
  };
  el.querySelector("button[type=button]").onclick = () => model.send({});
  const show = (parts) => {
    for (const [name, html] of Object.entries(parts)) el.querySelector(`[data-part=${name}]`).innerHTML = html;
  };
  model.on("msg:custom", show);
  return () => model.off("msg:custom", show);
}
export default { render };
