// A form marked `data-ticks` keeps its ticks over searches, pages and reloads, until they are used
// or the user goes elsewhere. Ticked rows that are out of view are counted, and sent with the rest.
"use strict";

const ticks = new Set();
const tickForm = () => document.querySelector("form[data-ticks]");
const tickBoxes = () => [...document.querySelectorAll("#main [type=checkbox][name=chosen]")];
let ticksAreInDialog = false;

function saveTicks() {
  sessionStorage.setItem("ticks", JSON.stringify({ path: location.pathname, values: [...ticks] }));
}

function showTicks() {
  const form = tickForm();
  if (!form) return;
  const boxes = tickBoxes();
  const unseen = [...ticks].filter((value) => !boxes.some((box) => box.value === value));
  for (const box of boxes) box.checked = ticks.has(box.value);
  for (const all of document.querySelectorAll("[data-all=chosen]")) {
    all.checked = boxes.length > 0 && boxes.every((box) => box.checked);
  }
  const tally = form.querySelector(".ticked");
  if (!tally) return;
  const field = (value) => element("input", { type: "hidden", name: "chosen", value });
  const words = `${ticks.size} ticked${unseen.length ? `, ${unseen.length} of them not shown` : ""}`;
  tally.querySelector("span").replaceChildren(words, ...unseen.map(field));
  // When an update takes the last tick, the bar stays, or other buttons would come under the pointer.
  tally.hidden = !ticks.size && !form.querySelector("[data-was-ticked]");
}

function forgetTicks() {
  ticks.clear();
  saveTicks();
}

on("DOMContentLoaded", () => {
  const saved = JSON.parse(sessionStorage.getItem("ticks"));
  if (saved?.path === location.pathname) for (const value of saved.values) ticks.add(value);
  saveTicks();
  showTicks();
});

on("change", ({ target }) => {
  if (!tickForm() || !target.matches("[name=chosen], [data-all=chosen]")) return;
  for (const box of tickBoxes()) ticks[box.checked ? "add" : "delete"](box.value);
  saveTicks();
  showTicks();
});

on("click", ({ target }) => {
  if (!target.matches(".ticked button")) return;
  forgetTicks();
  showTicks();
});

on("htmx:afterSettle", showTicks);
on("portal:updated", showTicks);

// They are used once the form is posted, or the dialog that it opened has reached its end.

on("submit", ({ target, defaultPrevented }) => {
  if (target === tickForm() && target.method === "post" && !defaultPrevented) forgetTicks();
});

on("htmx:beforeOnLoad", ({ detail: { elt, target, xhr } }) => {
  if (target?.id !== "dialog") return;
  if (!elt.closest("dialog")) ticksAreInDialog = (elt.form ?? elt) === tickForm();
  if (ticksAreInDialog && xhr.getResponseHeader("HX-Redirect")) forgetTicks();
});
