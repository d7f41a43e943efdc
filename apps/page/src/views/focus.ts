const FOCUSABLE = 'button:enabled, input:enabled, select, a[href], [tabindex="0"]';

const canTakeFocus = (element: Element) => element.checkVisibility() && !element.matches(':disabled');

/**
 * When the element that has the focus goes away, a browser drops the focus, and a keyboard starts again at the top.
 * This hands it to the nearest control that is left, or to the one there that is marked `data-focus`.
 */
export function keepFocus(): void {
  /** The focused element and those around it, innermost first. A dialog gives the focus back by itself. */
  let chain: Element[] = [];
  document.addEventListener('focusin', (event) => {
    const path = event.composedPath().filter((target) => target instanceof HTMLElement);
    if (!path.some((element) => element instanceof HTMLDialogElement)) chain = path;
  });

  function mend(): void {
    const active = document.activeElement;
    const isHeld = active && active !== document.body && canTakeFocus(active);
    if (isHeld || !chain[0] || canTakeFocus(chain[0]) || document.querySelector('dialog')) return;
    for (const around of chain.filter(canTakeFocus)) {
      const candidates = ['[data-focus]', FOCUSABLE].flatMap((which) => [
        ...around.querySelectorAll<HTMLElement>(which),
      ]);
      const next = candidates.find(canTakeFocus);
      if (next) return next.focus({ preventScroll: true });
    }
  }
  new MutationObserver(mend).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['hidden', 'disabled'],
  });
}
