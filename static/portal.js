// What htmx and HTML do not do by themselves. Every page also reads without it.
"use strict";

const byId = (id) => document.getElementById(id);
const on = (name, handler) => document.addEventListener(name, handler);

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
  requireConfirmations();
});

on("click", (event) => {
  const dialog = event.target.closest("[data-close]")?.closest("dialog");
  if (dialog) {
    event.preventDefault();
    dialog.close();
  }
  if (!event.target.closest(".search")) byId("suggestions")?.replaceChildren();
  if (event.target.closest("#trouble button")) byId("trouble").hidePopover();
  if (event.target.closest("[data-print]")) window.print();
});

function requireConfirmations() {
  for (const box of document.querySelectorAll("[data-required]")) {
    const missing = box.form.querySelector("[data-required]:not(:checked)");
    box.form.querySelector("button.primary").disabled = Boolean(missing);
  }
}

on("DOMContentLoaded", requireConfirmations);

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
  if (form.getAttribute("aria-busy")) event.preventDefault();
  form.setAttribute("aria-busy", "true");
  setTimeout(() => form.removeAttribute("aria-busy"), 4000);
});

// A request that fails says so, above the dialog too.

function showTrouble(text) {
  const trouble = byId("trouble");
  const dismiss = Object.assign(document.createElement("button"), { textContent: "Dismiss" });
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
      ? "Press the same button again once you are back online: it will not act twice."
      : "Check your connection and reload the page.";
  showTrouble(`The portal could not be reached. ${advice}`);
});
