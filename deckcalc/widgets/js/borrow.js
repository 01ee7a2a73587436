// All the script that a piece has of its own: it waits for its sheet, and is drawn by that.

async function render({ model, el }) {
  const about = model.get("_about");
  const meeting = ((globalThis.deckcalcSheets ??= {})[about.sheet] ??= Promise.withResolvers());
  await model.widget_manager?.get_model(about.model); // some hosts load a widget only when it is asked for
  return (await meeting.promise).piece(el, about, model.get("_first_frame"));
}

export default { render };
