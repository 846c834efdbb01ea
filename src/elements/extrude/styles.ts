import { css } from '@lit/reactive-element';

export const styles = css`
  :host {
    display: inline-block;
    /* Without a stacking context of its own, WebKit lets turned layers cut through the page round them. */
    isolation: isolate;
  }

  ::slotted(p:empty),
  .xl-one-piece::slotted(br),
  .xl-leading-break::slotted(br:first-of-type) {
    display: none;
  }

  .xl-frame,
  .xl-box,
  .xl-solid,
  [part~='layer'],
  [part~='layer'] > * {
    display: flow-root;
    position: relative;
    height: 100%;
  }

  .xl-baseline {
    display: none;
  }

  /* Stands in for a test of last baseline, which browsers parsed long before they laid it out. */
  @supports (color: color-mix(in srgb, red, red)) {
    .xl-contained {
      display: flex;
    }

    .xl-contained > .xl-box {
      flex: auto;
      min-inline-size: 0;
      contain: layout;
    }

    .xl-contained > .xl-baseline {
      display: block;
      align-self: last baseline;
    }

    .xl-baseline > * {
      position: absolute;
    }

    .xl-measuring > .xl-box {
      align-self: last baseline;
      contain: none;
    }
  }

  .xl-definitions,
  [part~='layer']:not([part~='mid']) {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }

  slot[name] {
    pointer-events: auto;
  }

  /* Not display: none, which would switch gradients off. */
  .xl-definitions {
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
