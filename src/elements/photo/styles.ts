import { css } from '@lit/reactive-element';

/** The image sizes the host, unless the page sizes the host: then the image covers it. preload.css says the same. */
export const styles = css`
  :host {
    display: block;
    position: relative;
    width: fit-content;
    max-width: 100%;
  }
  ::slotted(img) {
    display: block;
    height: auto;
    min-width: 100%;
    max-width: 100%;
    min-height: 100%;
    max-height: 100%;
    object-fit: cover;
  }
  /* A wrapped image is out of reach of these rules, but a column stretches it. */
  ::slotted(picture),
  ::slotted(a) {
    display: flex;
    flex-direction: column;
  }
  canvas {
    position: absolute;
    pointer-events: none;
  }
`;
