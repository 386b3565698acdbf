// The approvals inbox from the keyboard. Uses the helpers of portal.js.
"use strict";

const cards = () => [...document.querySelectorAll("#results article")];

function goTo(card) {
  card?.focus({ preventScroll: true });
  card?.scrollIntoView({ block: "nearest" });
}

function step(from, by) {
  const all = cards();
  goTo(from ? all[all.indexOf(from) + by] : all[0]);
}

on("keydown", (event) => {
  const { target, key } = event;
  if (key === "Enter" && (event.ctrlKey || event.metaKey) && target.matches("#dialog textarea")) {
    return target.form.requestSubmit();
  }
  if (event.ctrlKey || event.metaKey || event.altKey || byId("dialog").open) return;
  if (target.matches("#filters input") && key === "ArrowDown") {
    event.preventDefault();
    return step(null, 1);
  }
  if (target.matches("input:not([type=checkbox]), textarea, select") || key.length > 1) return;
  const card = target.closest("#results article");
  // By Shift and not by the letter's case, so that Caps Lock changes nothing.
  const letter = event.shiftKey ? key.toUpperCase() : key.toLowerCase();
  const scope = event.shiftKey ? byId("results") : card;
  const control = /^[a-z]$/i.test(letter) && scope?.querySelector(`[data-key="${letter}"]`);
  if (letter === "j" || letter === "k") step(card, letter === "j" ? 1 : -1);
  else if (letter === "f") byId("filters").elements.q.focus();
  // One stray key must not move money, so approving takes Enter as well.
  else if (control && letter.toLowerCase() === "a") control.focus();
  else if (control) control.click();
  else return;
  event.preventDefault();
});

// After a decision the page is loaded again, and the next card is where the last one was.

on("click", ({ target }) => {
  const card = target.closest("#results article");
  const decides = target.closest("#results :is(.actions, .bulk) > :is(button, a)");
  if (decides) sessionStorage.setItem("inbox-place", Math.max(cards().indexOf(card), 0));
});

on("DOMContentLoaded", () => {
  const place = sessionStorage.getItem("inbox-place");
  sessionStorage.removeItem("inbox-place");
  if (place !== null && byId("messages").children.length) goTo(cards()[place] ?? cards().at(-1));
});
