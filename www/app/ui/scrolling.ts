// Scrolls the selected item of a list into view.

/** Scrolls only the lists that `selectors` name. `scrollIntoView` would move the page as well. */
export function scrollInto(item: Element, ...selectors: string[]): void {
  for (const selector of selectors) {
    const list = item.closest(selector)!;
    const inner = item.getBoundingClientRect();
    const outer = list.getBoundingClientRect();
    if (inner.left < outer.left || inner.right > outer.right) {
      list.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
    }
    if (inner.top < outer.top || inner.bottom > outer.bottom) {
      list.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
    }
  }
}
