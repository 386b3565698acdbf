// Keeps the approvals inbox current without moving or rewording a card, since the next click may
// move money. An empty inbox fills by itself. Otherwise a card that can no longer be decided loses
// its buttons where it stands, and the rest waits behind "Show". Builds on live.js and ticks.js.
"use strict";

const cardsIn = (root) =>
  new Map([...root.querySelectorAll("#results article")].map((card) => [card.getAttribute("aria-labelledby"), card]));
const partsOf = (root, selector, read) => [...root.querySelectorAll(selector)].map(read).join();
const sealsOf = (card) => partsOf(card, "[name=chosen], button[name]", (control) => control.value);
// Not all of its text, which says how long ago it was requested.
const remarksOf = (card) => partsOf(card, ".pill, .notice", (part) => part.textContent);
const pagesOf = (root) => partsOf(root, ".pager", (pager) => pager.textContent);

function retire(card, why) {
  if (card.contains(document.activeElement)) card.focus({ preventScroll: true });
  card.classList.add("outdated");
  card.querySelector(".actions")?.setAttribute("data-why", why);
  for (const control of card.querySelectorAll("[data-key]:not([data-key=o])")) control.removeAttribute("data-key");
  const box = card.querySelector("[name=chosen]");
  if (!box) return;
  box.toggleAttribute("data-was-ticked", ticks.delete(box.value));
  Object.assign(box, { name: "", checked: false, disabled: true });
  saveTicks();
  showTicks();
}

function tell(words) {
  const notice = byId("news").firstElementChild;
  notice.hidden = !words;
  if (notice.firstElementChild.textContent !== words) notice.firstElementChild.textContent = words;
}

on("portal:updating", (event) => {
  const [shown, fresh] = [byId("main"), event.detail].map(cardsIn);
  if (!shown.size && !document.querySelector("#results a:hover")) return tell("");
  event.preventDefault();
  const added = [...fresh.keys()].filter((key) => !shown.has(key)).length;
  let [changed, gone] = [0, 0];
  for (const [key, card] of shown) {
    const now = fresh.get(key);
    if (!now) retire(card, "No longer in this list");
    else if (sealsOf(now) !== sealsOf(card)) retire(card, "Changed since it was shown");
    if (!now) gone += 1;
    else if (card.matches(".outdated") || remarksOf(now) !== remarksOf(card)) changed += 1;
  }
  const requests = (number) => (number === 1 ? "request" : "requests");
  const news = [
    added && `${added} new ${requests(added)}.`,
    changed && `${changed} ${requests(changed)} changed.`,
    gone && `${gone} ${requests(gone)} left the list.`,
  ].filter(Boolean);
  tell(news.join(" ") || (pagesOf(event.detail) === pagesOf(byId("main")) ? "" : "Other pages have changed."));
});

on("click", async ({ target }) => {
  if (!target.matches("#news button")) return;
  const before = cardsIn(document);
  await htmx.ajax("GET", location.href, "#results");
  const after = [...cardsIn(document)];
  goTo((after.find(([key]) => !before.has(key)) ?? after[0])?.[1]);
});

on("htmx:afterSwap", ({ target }) => target.id === "results" && tell(""));
