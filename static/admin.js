// Select2 replaces a field with controls that have no name, so they take the field's label.
window.django?.jQuery?.(() => {
  for (const select of document.querySelectorAll("select.admin-autocomplete")) {
    const controls = select.nextElementSibling?.querySelectorAll("input, [role=combobox], [role=textbox]");
    for (const control of controls ?? []) {
      control.removeAttribute("aria-labelledby");
      control.setAttribute("aria-label", select.labels[0].textContent);
    }
  }
});
