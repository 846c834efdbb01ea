import { css } from '@lit/reactive-element';

export const styles = css`
  :host {
    display: inline-block;
    /* Without a stacking context of its own, WebKit lets turned layers cut through the page round them. */
    isolation: isolate;
  }
  :host([hidden]),
  ::slotted(p:empty),
  .lone::slotted(br),
  .late::slotted(br:first-of-type) {
    display: none;
  }
  .xl-box,
  .xl-box > *,
  [part~='layer'],
  [part~='layer'] > * {
    display: flow-root;
    position: relative;
    height: 100%;
  }
  .xl-box > [inert],
  [part~='layer']:not([part~='mid']) {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  slot[name] {
    pointer-events: auto;
  }
  /* The SVG definitions. Not display: none, which would switch gradients off. */
  .xl-box > [inert] {
    height: 0;
    overflow: hidden;
  }
  .xl-own {
    display: grid;
    place-content: center;
  }
  /* Less contrast, and not only less light, so that black has sides as well as white. */
  .xl-shaded {
    filter: contrast(calc(1 - 0.6 * var(--xl-shade, 1))) saturate(calc(1 + 0.9 * var(--xl-shade, 1)))
      brightness(calc(1 - (0.45 - 0.22 * var(--xl-layer)) * var(--xl-shade, 1)));
  }
`;
