/** A ref for the highlighted option of a list: scrolls the list, and nothing around it, to show the option. */
export function reveal(option: HTMLElement | null): void {
  const list = option?.closest('[role=listbox]');
  if (!option || !list) return;
  const inner = option.getBoundingClientRect();
  const outer = list.getBoundingClientRect();
  // The margin keeps a group's heading in view above its first row.
  const margin = 28;
  if (inner.top < outer.top + margin) list.scrollTop -= outer.top + margin - inner.top;
  else if (inner.bottom > outer.bottom - margin) list.scrollTop += inner.bottom - outer.bottom + margin;
}
