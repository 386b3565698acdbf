// What htmx and HTML do not do by themselves. Every page also reads without it.
"use strict";

const byId = (id) => document.getElementById(id);
const on = (name, handler) => document.addEventListener(name, handler);
const element = (name, properties) => Object.assign(document.createElement(name), properties);

// No header tells the server the browser's time zone, which a user has until they choose one.

const zone = encodeURIComponent(Intl.DateTimeFormat().resolvedOptions().timeZone);
const secure = location.protocol === "https:" ? "; secure" : "";
document.cookie = `zone=${zone}; path=/; max-age=31536000; samesite=lax${secure}`;

// Dialogs: a native one takes focus, traps it, and returns it when it closes.

on("htmx:afterSwap", ({ detail }) => {
  const dialog = byId("dialog");
  if (detail.target !== dialog) return;
  if (!dialog.open) dialog.showModal();
  const review = dialog.querySelector("[value=confirm]");
  // On the review step the heading gets focus, so that a stray Enter moves no money.
  const first = review ? null : dialog.querySelector("input:not([type=hidden]), select, textarea");
  (dialog.querySelector("[aria-invalid=true]") ?? first ?? byId("dialog-title")).focus();
  // Otherwise 500, typed into a box that suggests 177.33, makes 500177.33.
  if (document.activeElement.matches("input.amount")) document.activeElement.select();
  requireConfirmations();
  spellDates();
});

on("click", (event) => {
  const dialog = event.target.closest("[data-close]")?.closest("dialog");
  if (dialog) {
    event.preventDefault();
    if (!sending) dialog.close();
  }
  if (!event.target.closest(".search")) byId("suggestions")?.replaceChildren();
  if (event.target.closest("#trouble button")) byId("trouble").hidePopover();
  if (event.target.dataset.fills) Object.assign(byId(event.target.dataset.fills), { value: event.target.value }).focus();
  if (event.target.closest("[data-print]")) window.print();
});

function requireConfirmations() {
  for (const box of document.querySelectorAll("[data-required]")) {
    const missing = box.form.querySelector("[data-required]:not(:checked)");
    box.form.querySelector("button.primary").disabled = Boolean(missing);
  }
}

on("DOMContentLoaded", requireConfirmations);

// A date box has the browser's order of day and month, which need not be the user's. So the date
// is repeated in words. And a box with half a date, or 31 February, would be posted as empty, which
// means "at once" or "no end".

const IN_WORDS = new Intl.DateTimeFormat("en-GB", { dateStyle: "full", timeZone: "UTC" });

function spellDates() {
  for (const box of document.querySelectorAll(".field > [type=date]")) {
    if (!box.nextElementSibling?.matches("output")) box.after(element("output"));
    box.nextElementSibling.value = box.valueAsDate ? IN_WORDS.format(box.valueAsDate) : "";
  }
}

function refuseHalfDates(event) {
  const box = [...event.target.querySelectorAll("[type=date]")].find((each) => each.validity.badInput);
  if (!box || event.target.method !== "post") return;
  event.preventDefault();
  event.stopPropagation();
  box.reportValidity();
}

on("DOMContentLoaded", spellDates);
on("input", ({ target }) => target.type === "date" && spellDates());
document.addEventListener("submit", refuseHalfDates, true);

// Ticking and narrowing lists.

on("change", ({ target }) => {
  if (target.dataset.all) {
    for (const box of document.getElementsByName(target.dataset.all)) box.checked = target.checked;
  }
  requireConfirmations();
});

on("input", ({ target }) => {
  if (!target.dataset.narrows) return;
  const words = target.value.toLowerCase().split(/\s+/);
  for (const row of byId(target.dataset.narrows).querySelectorAll("label")) {
    row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word));
  }
});

// Keyboard: "/" goes to the search box, and the arrows walk its suggestions.

on("keydown", (event) => {
  const { key, target } = event;
  if (key === "/" && !target.closest("input, textarea, select, dialog") && byId("search")) {
    event.preventDefault();
    byId("search").focus();
  } else if (key === "Enter" && target.matches("[data-narrows], [data-no-submit]")) {
    event.preventDefault();
  } else if (key === "Escape") {
    byId("suggestions")?.replaceChildren();
  } else if (["ArrowDown", "ArrowUp"].includes(key) && target.closest(".search")) {
    event.preventDefault();
    const stops = [byId("search"), ...byId("suggestions").querySelectorAll("a")];
    stops[stops.indexOf(target) + (key === "ArrowDown" ? 1 : -1)]?.focus();
  }
});

// A plain form is posted once, however often its button is clicked.

on("submit", (event) => {
  const form = event.target;
  if (form.method !== "post" || event.defaultPrevented) return;
  if (form.getAttribute("aria-busy")) return event.preventDefault();
  if (event.submitter?.hasAttribute("data-sending")) return startSending(event.submitter);
  form.setAttribute("aria-busy", "true");
  setTimeout(() => form.removeAttribute("aria-busy"), 4000);
});

// Once a button marked `data-sending` is pressed, nothing on the page can take that back. So until
// the answer comes, nothing offers to, and the page says how long it has been.

const SLOW_SECONDS = 10;
let sending = null;

function startSending(button) {
  const { form } = button;
  const began = Date.now();
  const words = element("span", { role: "status", textContent: "It cannot be stopped from here." });
  const clock = element("strong");
  const notice = element("p", { className: "notice sending", tabIndex: -1 });
  const tick = () => {
    const seconds = Math.floor((Date.now() - began) / 1000);
    clock.textContent = `${button.dataset.sending || "Sending"}… ${seconds} s.`;
    if (seconds >= SLOW_SECONDS && !words.querySelector("a")) {
      const changes = element("a", { href: byId("navigation").dataset.changes, textContent: "Changes" });
      words.append(" This is slow. Leaving will not stop it: do not enter it again, but look under ", changes, ".");
    }
  };
  const buttons = button.closest("footer, .actions, .bulk") ?? button;
  notice.append(clock, " ", words);
  buttons.after(notice);
  buttons.hidden = true;
  form.setAttribute("aria-busy", "true");
  byId("dialog").setAttribute("closedby", "none");
  notice.focus();
  tick();
  sending = { button, buttons, form, notice, timer: setInterval(tick, 250) };
}

function stopSending() {
  if (!sending) return;
  const { button, buttons, form, notice, timer } = sending;
  sending = null;
  clearInterval(timer);
  notice.remove();
  buttons.hidden = false;
  form.removeAttribute("aria-busy");
  byId("dialog").removeAttribute("closedby");
  // The form is still here only if no answer came, and then leaving it cancels nothing.
  for (const link of form.querySelectorAll("[data-close]")) link.textContent = "Close";
  if (button.isConnected) button.focus();
}

on("htmx:beforeSend", ({ detail: { elt, requestConfig, xhr } }) => {
  const button = requestConfig.triggeringEvent?.submitter ?? elt;
  if (sending || !button.hasAttribute("data-sending")) return;
  startSending(button);
  // After a redirect the next page is on its way, and the money has gone all the more.
  xhr.addEventListener("loadend", () => xhr.getResponseHeader("HX-Redirect") || stopSending());
});

on("keydown", (event) => sending && event.key === "Escape" && event.preventDefault());
document.addEventListener("cancel", (event) => sending && event.preventDefault(), true);
window.addEventListener("pageshow", stopSending);

// A request that fails says so, above the dialog too.

function showTrouble(text) {
  const trouble = byId("trouble");
  const dismiss = element("button", { textContent: "Dismiss" });
  // An open dialog makes everything outside it inert.
  (byId("dialog").open ? byId("dialog") : document.body).append(trouble);
  trouble.replaceChildren(text, dismiss);
  trouble.showPopover();
}

on("htmx:beforeSwap", ({ detail }) => {
  if (detail.isError || !byId("trouble")) return;
  byId("trouble").hidePopover();
  document.body.append(byId("trouble"));
});

on("htmx:responseError", ({ detail: { xhr } }) => {
  const ours = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
  showTrouble(ours ? xhr.responseText : `The portal answered with an error (${xhr.status}).`);
});

on("htmx:sendError", ({ detail }) => {
  const advice =
    detail.requestConfig.verb === "post"
      ? "It may have gone through. Press the same button again once you are back online: it will not act twice."
      : "Check your connection and reload the page.";
  showTrouble(`The portal could not be reached. ${advice}`);
});
