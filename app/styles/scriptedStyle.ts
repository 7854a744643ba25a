/**
 * Puts CSS ahead of the app's own, and gives the element to remove when it is done with.
 * The content security policy refuses a style element's text, but not the rules that a script inserts.
 */
export function scriptedStyle(css: string): HTMLStyleElement {
  const element = document.createElement('style');
  document.head.prepend(element);
  element.sheet?.insertRule(`@media all{${css}}`);
  return element;
}
