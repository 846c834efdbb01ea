// What every demo page shares. A page imports this and the elements that it shows.
import { html, nothing, render } from 'lit';
import '../../src/index.js';
import '../../src/sensor-button.js';
import './example.js';
import './phone.js';

const PAGES = {
  index: 'Stack',
  scroll: 'Scroll',
  photo: 'Photo',
  extrude: 'Extrude',
  carousel: 'Carousel',
  scene: 'Scene',
  material: 'Material',
  playground: 'Playground',
};
const current = /(\w+)\.html$/.exec(location.pathname)?.[1] ?? 'index';

const links = Object.entries(PAGES).map(
  ([page, title]) => html`<a href="${page}.html" aria-current=${page === current ? 'page' : nothing}>${title}</a>`,
);

render(
  html`<header class="site-header">
    <a class="brand" href="index.html"><img src="art/logo.svg" alt="" width="28" height="28" />xl-stack</a>
    <nav aria-label="Demos">${links}</nav>
    <xl-sensor-button toggle></xl-sensor-button>
  </header>`,
  document.body,
  { renderBefore: document.body.firstChild },
);

const footer = document.body.appendChild(document.createElement('footer'));
footer.className = 'site-footer';
footer.append('xl-stack and all of this art are MIT licensed.', document.createElement('demo-phone'));
