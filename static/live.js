// Keeps the navigation's counts, and a page marked `data-live`, up to date.
//
// A cheap question goes to the server every few seconds. Only if something has happened is the
// page read again, and then it is patched, not replaced, so that focus, typing and ticks stay.
"use strict";

const CALM_MS = 5000;
const MOVING_MS = 1500;

const live = { seen: "", stale: false, busy: false, stopped: false, timer: 0, requests: 0 };

// As a fragment's request, this does not count as activity, so an idle session still ends.
const poll = (url) => fetch(url, { headers: { "HX-Request": "true", "HX-Target": "live" } });

async function pulse() {
  const { pulse: url, since } = byId("navigation")?.dataset ?? {};
  if (!url || live.busy || live.stopped || document.hidden) return;
  clearTimeout(live.timer);
  live.busy = true;
  try {
    const reply = await poll(`${url}?${new URLSearchParams({ since, seen: live.seen })}`);
    if (reply.headers.has("HX-Redirect")) return signedOut();
    const { version, changed, counts } = await reply.json();
    const recounted = showCounts(counts);
    live.seen = version;
    if (changed || recounted) live.stale = true;
    if (live.stale) await update();
  } catch {
    // Offline or restarting: the next beat tries again.
  } finally {
    live.busy = false;
    live.timer = setTimeout(pulse, document.querySelector("[data-moving]") ? MOVING_MS : CALM_MS);
  }
}

function signedOut() {
  live.stopped = true;
  showTrouble("You are signed out, so this page no longer updates. Reload it to sign in.");
}

// Returns whether any was different. Alerts come and go without a trace in the version.
function showCounts(counts) {
  let different = false;
  for (const link of document.querySelectorAll("#navigation > a:not(.brand)")) {
    const number = counts[link.getAttribute("href")];
    const badge = link.querySelector(".count");
    different ||= Number(badge?.textContent ?? 0) !== (number ?? 0);
    if (!number) badge?.remove();
    else if (badge) badge.textContent = number;
    else link.append(" ", element("span", { className: "count", textContent: number }));
  }
  return different;
}

const inUse = () =>
  byId("dialog").open ||
  document.querySelector("#main :is(.htmx-request, [aria-busy], :is(a, button, input):active)") ||
  (!getSelection().isCollapsed && byId("main").contains(getSelection().anchorNode));

async function update() {
  const main = byId("main");
  if (!main.hasAttribute("data-live") || inUse()) return;
  const [address, requests] = [location.href, live.requests];
  const reply = await poll(address);
  const fresh = new DOMParser().parseFromString(await reply.text(), "text/html").getElementById("main");
  if (inUse() || address !== location.href || requests !== live.requests) return;
  live.stale = reply.status >= 500;
  if (!reply.ok || !fresh) return;
  // A page on which nothing may move cancels this, and tells of the differences in its own way.
  const offer = new CustomEvent("portal:updating", { bubbles: true, cancelable: true, detail: fresh });
  if (!main.dispatchEvent(offer)) return;
  const focused = document.activeElement;
  patch(main, fresh);
  if (focused !== document.activeElement && focused.isConnected) focused.focus({ preventScroll: true });
  htmx.process(main);
  main.dispatchEvent(new Event("portal:updated", { bubbles: true }));
}

// What makes two nodes the same thing. A row is known by its first link, and never becomes another's.
function identity(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeName;
  const link = node.matches("tr, li") ? node.querySelector("a[href]") : node;
  const choice = node.matches("button, [type=checkbox]") ? node.getAttribute("value")?.split(":")[0] : "";
  const names = ["id", "name", "action", "data-still"].map((name) => node.getAttribute(name));
  return JSON.stringify([node.nodeName, names, link?.getAttribute("href"), choice, node.classList[0]]);
}

function patch(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  // A field is the user's. Hidden ones, and buttons' values, hold the seal of what the user saw:
  // kept, they make the server refuse an approval of figures that changed a moment before the click.
  if (old.matches("[data-still], input, select, textarea")) return;
  const kept = old.matches("button") ? ["value", "disabled"] : ["open"];
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (kept.includes(name) || value === old.getAttribute(name)) continue;
    if (value === null) old.removeAttribute(name);
    else old.setAttribute(name, value);
  }
  const spare = Map.groupBy(old.childNodes, identity);
  const pairs = [...fresh.childNodes].map((node) => [spare.get(identity(node))?.shift(), node]);
  for (const node of [...spare.values()].flat()) node.remove();
  pairs.forEach(([mine, theirs], index) => {
    const at = () => old.childNodes[index] ?? null;
    // Text is moved out of the way, since an element that is moved loses its scroll position.
    while (mine && at() !== mine && at().nodeType !== Node.ELEMENT_NODE) old.append(at());
    if (!mine || at() !== mine) old.insertBefore(mine ?? theirs, at());
    if (mine) patch(mine, theirs);
  });
}

// The end of "Refresh now", or of other long work, asks for a reload. Do it gently.

on("htmx:beforeOnLoad", (event) => {
  if (event.detail.xhr.getResponseHeader("HX-Refresh") !== "true" || !byId("dialog")) return;
  if (byId("main").hasAttribute("data-live")) {
    event.preventDefault();
    event.detail.elt.closest("[data-still]")?.removeAttribute("data-still");
    live.stale = true;
    pulse();
  } else if (byId("dialog").open) {
    event.preventDefault();
    byId("dialog").addEventListener("close", () => location.reload());
  }
});

on("htmx:afterSwap", () => (live.requests += 1));
on("visibilitychange", pulse);
on("DOMContentLoaded", () => {
  live.timer = setTimeout(pulse, MOVING_MS);
  byId("dialog")?.addEventListener("close", () => live.stale && pulse());
});
