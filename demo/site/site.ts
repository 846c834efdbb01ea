// What every demo page shares. A page imports this and the elements that it shows.
import { html, nothing, render } from 'lit';
import '../../src/index.js';
import '../../src/sensor-button.js';
import './example.js';
import './phone.js';

const PAGES = {
  effects: 'Effects',
  stack: 'Stack',
  scroll: 'Story',
  photo: 'Photo',
  extrude: 'Extrude',
  carousel: 'Carousel',
  scene: 'Scene',
  material: 'Material',
  playground: 'Playground',
};
/** The other demos have a page of the same name in the manual. */
const MANUAL_PAGES: Record<string, string> = { index: 'getting-started', effects: 'scroll-effects', scroll: 'inputs' };
const current = /(\w+)\.html$/.exec(location.pathname)?.[1] ?? 'index';

const links = Object.entries(PAGES).map(
  ([page, title]) => html`<a href="${page}.html" aria-current=${page === current ? 'page' : nothing}>${title}</a>`,
);

render(
  html`<header class="site-header">
    <a class="brand" href="index.html"><img src="art/logo.svg" alt="" width="28" height="28" />xl-stack</a>
    <nav aria-label="Demos">${links}<a href="manual/getting-started.html">Manual</a></nav>
    <xl-sensor-button toggle></xl-sensor-button>
  </header>`,
  document.body,
  { renderBefore: document.body.firstChild },
);

const footer = document.body.appendChild(document.createElement('footer'));
footer.className = 'site-footer';
render(
  html`<a href="manual/${MANUAL_PAGES[current] ?? current}.html">This page in the manual</a> ·
    <a href="index.html#download">Download</a> · xl-stack and all of this art are MIT licensed.<demo-phone
    ></demo-phone>`,
  footer,
);
