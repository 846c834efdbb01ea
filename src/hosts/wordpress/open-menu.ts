// The Navigation block opens its menu as a fixed box, which any ancestor that moves would trap. This script, which is
// loaded only on pages with such a menu, shows it in the browser's top layer instead.

const MOVING = [...TAGS, '[data-xl-speed]', '[data-xl-reveal]', '[data-xl-stagger]'].join();

/** Undoes the browser's own styles for a popover, and the shadow of text over a stack's pictures. */
const POPOVER_STYLE = { width: 'auto', height: 'auto', margin: '0', border: '0', textShadow: 'none' };

function followOpenState(menu: HTMLElement): void {
  const ownStyle = menu.style.cssText;
  new MutationObserver(() => {
    const isOpen = menu.classList.contains('is-menu-open');
    if (isOpen === menu.hasAttribute('popover')) return;
    menu.popover = isOpen ? 'manual' : null;
    menu.style.cssText = ownStyle;
    if (!isOpen) return;
    Object.assign(menu.style, POPOVER_STYLE);
    menu.showPopover();
  }).observe(menu, { attributeFilter: ['class'] });
}

if ('showPopover' in HTMLElement.prototype) {
  document
    .querySelectorAll<HTMLElement>(`:is(${MOVING}) .wp-block-navigation__responsive-container`)
    .forEach(followOpenState);
}
