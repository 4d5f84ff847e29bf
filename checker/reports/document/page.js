"use strict";
// The page reads without this script, which adds filters, sorting and opening for print.

function reveal() {
  const target = document.getElementById(location.hash.slice(1));
  if (!target) return;
  for (let part = target; part; part = part.parentElement) {
    if (part.tagName === "DETAILS") part.open = true;
    if (part.dataset.k) part.hidden = false;
  }
  target.scrollIntoView();
}

function offerFilters(form) {
  const AT_ONCE = 500;
  const names = ["status", "rule", "level", "member"];
  const lists = [...document.querySelectorAll("div.rows, table.rows > tbody")].map((parent) => ({
    parent,
    rows: [...parent.children].map((node) => {
      const keys = node.dataset.k.split(",");
      return { node, keys, ratio: Number(keys[names.length]) };
    }),
  }));
  let order = "";

  function sort() {
    order = form.elements.order.value;
    const rank = (row) => (order === "down" ? -row.ratio : row.ratio < 0 ? 1e300 : row.ratio);
    for (const list of lists) {
      list.sorted = order ? [...list.rows].sort((a, b) => rank(a) - rank(b)) : list.rows;
      const fragment = document.createDocumentFragment();
      list.parent.replaceChildren();
      for (const row of list.sorted) fragment.append(row.node);
      list.parent.append(fragment);
    }
  }

  function apply(most) {
    if (order !== form.elements.order.value) sort();
    const wanted = names.map((name) => form.elements[name].value);
    const active = wanted.some(Boolean);
    let [total, matching, shown] = [0, 0, 0];
    for (const list of lists) {
      let found = 0;
      for (const row of list.sorted || list.rows) {
        const fits = wanted.every((key, i) => !key || key === row.keys[i]);
        found += fits;
        row.node.hidden = !fits || found > most;
      }
      const fold = list.parent.closest("details");
      if (fold && found && (active || order)) fold.open = true;
      total += list.rows.length;
      matching += found;
      shown += Math.min(found, most);
    }
    const count = (n) => n.toLocaleString("en-US");
    form.classList.toggle("active", active);
    form.elements.every.hidden = shown === matching;
    form.querySelector("output").value =
      `${count(matching)} of ${count(total)} rows` +
      (shown < matching ? `; the first ${count(shown)} are shown` : "");
  }

  form.hidden = false;
  form.addEventListener("change", () => apply(AT_ONCE));
  form.elements.every.addEventListener("click", () => apply(Infinity));
  addEventListener("beforeprint", () => apply(Infinity));
  addEventListener("afterprint", () => apply(AT_ONCE));
  apply(AT_ONCE);
}

let folded = [];
addEventListener("beforeprint", () => {
  folded = [...document.querySelectorAll("details:not([open])")];
  for (const part of folded) part.open = true;
});
addEventListener("afterprint", () => {
  for (const part of folded) part.open = false;
});
addEventListener("hashchange", reveal);
const filters = document.getElementById("filters");
if (filters) offerFilters(filters);
reveal();
