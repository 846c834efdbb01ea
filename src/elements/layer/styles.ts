export const styles = /* css */ `
  :host {
    display: block;
  }

  ::slotted(p:empty) {
    display: none !important;
  }

  /* No gap under a picture. */
  ::slotted(:is(img, svg, video, canvas)) {
    vertical-align: middle;
  }
`;

// The rest join a layer's own sheet only when it uses them.

export const OVERLAP = /* css */ `
  :host {
    grid-area: 1 / 1;
    z-index: 0;
  }
`;

/** `!important` outweighs the `img { height: auto }` of most themes. */
export const COVER = /* css */ `
  :host {
    position: relative;
    place-self: stretch;
    min-width: 0;
    min-height: 0;
  }

  ::slotted(:is(img, svg, video, canvas, picture):not([hidden])) {
    display: block;
    width: 100% !important;
    height: 100% !important;
    object-fit: cover;
  }
`;

/** The layer's own box takes no clicks, but its content does, unless that is decoration. */
export const CLICK_THROUGH = /* css */ `
  :host,
  ::slotted(:is(img[alt=''], [aria-hidden='true'])) {
    pointer-events: none;
  }

  slot {
    pointer-events: var(--_xl-pointer-events, auto);
  }
`;

/** The highlight is painted once, larger than the layer, and only moves and fades. */
export const GLARE = /* css */ `
  :host {
    position: relative;
  }

  div,
  i {
    position: absolute;
    --xl-x: inherit;
    --xl-y: inherit;
  }

  div {
    inset: 0;
    border-radius: inherit;
    overflow: hidden;
    pointer-events: none;
  }

  i {
    inset: -50%;
    background: radial-gradient(closest-side, var(--xl-glare-color, #fff), transparent);
  }
`;

/** WebKit alone: it goes on painting a filter's first offset, unless the layer has been on the GPU all along. */
export const SHADOW = /* css */ `
  @supports (background: -webkit-named-image(i)) {
    :host {
      will-change: transform;
    }
  }
`;

/** Hides the line breaks that WordPress puts straight after a layer's opening tag and before its closing one. */
export function strayBreakRules({ childNodes }: Element): string {
  const content = [...childNodes].filter(
    (node) => node.nodeType === node.ELEMENT_NODE || (node as Text).wholeText?.trim(),
  );
  let rules = '';
  if (content[0]?.nodeName === 'BR') rules += '::slotted(br:first-child){display:none}';
  if (content[content.length - 1]?.nodeName === 'BR') rules += '::slotted(br:last-child){display:none}';
  return rules;
}
