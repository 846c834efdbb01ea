// The same content and travel, in each library's own markup.

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const script = (path) => `<script src="${path}"></script>`;
const STYLE = `<style>
  .box { position: relative; width: 600px; height: 400px }
  .art { width: 300px; height: 200px; border-radius: 12px; font: 9px sans-serif }
  .art b { display: inline-block; width: 14px }
</style>`;

const art = (index, nodes) =>
  `<div class="art" style="background: hsl(${index * 36} 70% 60% / 0.8)">${times(nodes, (node) => `<b>${node % 10}</b>`)}</div>`;

export const XL_SCRIPT = script('/dist/cdn/xl-stack.js');

export function xlMarkup({ stacks = 1, layers = 10, nodes = 0, attributes = '' } = {}) {
  const layer = (i) => `<x-layer x-offset="${6 * (i + 1)}" y-offset="${4 * (i + 1)}">${art(i, nodes)}</x-layer>`;
  return STYLE + times(stacks, () => `<xl-stack class="box" ${attributes}>${times(layers, layer)}</xl-stack>`);
}

export const xlStack = (options) => ({ html: xlMarkup(options) + XL_SCRIPT });

export function parallaxJs({ stacks = 1, layers = 10, nodes = 0 } = {}) {
  const layer = (i) =>
    `<div data-depth="${(i + 1) / 10}"><div style="margin: 100px 150px">${art(i, nodes)}</div></div>`;
  return {
    html: `${STYLE}${times(stacks, () => `<div class="box">${times(layers, layer)}</div>`)}
      ${script('/node_modules/parallax-js/dist/parallax.min.js')}
      <script>for (const box of document.querySelectorAll('.box')) new Parallax(box, { hoverOnly: true, relativeInput: true, pointerEvents: true })</script>`,
    // It follows the mouse only once it has given up waiting for sensors.
    setUp: ({ page }) => page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1100))),
  };
}

export function atropos({ layers = 10, nodes = 0 } = {}) {
  const layer = (i) =>
    `<div data-atropos-offset="${2 * (i + 1)}" style="position: absolute; left: 150px; top: 100px">${art(i, nodes)}</div>`;
  return {
    html: `<link rel="stylesheet" href="/node_modules/atropos/atropos.min.css">${STYLE}
      <div class="atropos box"><div class="atropos-scale"><div class="atropos-rotate"><div class="atropos-inner">${times(layers, layer)}</div></div></div></div>
      ${script('/node_modules/atropos/atropos.min.js')}
      <script>Atropos({ el: '.atropos', shadow: false, highlight: false })</script>`,
  };
}

const CARD = 'class="box" style="border-radius: 20px; background: linear-gradient(#639, #f66)"';

export const xlCard = (attributes = '') => ({
  html: `${STYLE}<xl-stack class="box" ${attributes}><x-layer ${CARD} x-rotation="15deg" y-rotation="15deg" glare="0.5">Card</x-layer></xl-stack>${XL_SCRIPT}`,
});

export const vanillaTiltCard = () => ({
  html: `${STYLE}<div ${CARD} data-tilt data-tilt-max="15" data-tilt-glare data-tilt-max-glare="0.5">Card</div>
    ${script('/node_modules/vanilla-tilt/dist/vanilla-tilt.min.js')}`,
});

const TALL_PAGE =
  '<style>body { padding: 300px 0 900px } .layer { position: absolute; left: 150px; top: 100px }</style>';
const plainLayers = (attributesOf) =>
  `${STYLE}${TALL_PAGE}<div class="box">${times(10, (i) => `<div class="layer" ${attributesOf(i)}>${art(i, 0)}</div>`)}</div>`;

export const xlOnTallPage = (attributes) => ({ html: TALL_PAGE + xlMarkup({ attributes }) + XL_SCRIPT });

export const rellax = () => ({
  html: `${plainLayers((i) => `data-rellax-speed="${(i + 1) / 10}"`)}${script('/node_modules/rellax/rellax.min.js')}
    <script>new Rellax('.layer', { center: true, round: false })</script>`,
});

export const gsap = () => ({
  html: `${plainLayers(() => '')}${script('/node_modules/gsap/dist/gsap.min.js')}
    ${script('/node_modules/gsap/dist/ScrollTrigger.min.js')}
    <script>gsap.fromTo('.layer', { y: (i) => 4 * (i + 1) },
      { y: (i) => -4 * (i + 1), ease: 'none', scrollTrigger: { trigger: '.box', scrub: true } })</script>`,
});

/** 100 stacks, of which 4 are in view, or only those 4. */
export function tiltingPhone(stacks) {
  const orient = ({ devtools }, step) =>
    devtools('DeviceOrientation.setDeviceOrientationOverride', {
      alpha: 0,
      beta: 45 + 20 * Math.sin(step / 12),
      gamma: 20 * Math.cos(step / 12),
    });
  return {
    html: `${xlMarkup({ stacks, layers: 4 })}<style>body { display: flex; flex-wrap: wrap } .box { width: 450px; height: 360px }</style>${XL_SCRIPT}`,
    prepare: (tab) => orient(tab, 0),
    async drive(tab, step) {
      await orient(tab, step);
      await tab.page.evaluate(() => new Promise(requestAnimationFrame));
    },
  };
}

/**
 * The least that any library could do in ten layers: no elements, no settings, no events. With `direct` it writes
 * finished transforms; otherwise two custom properties that a formula reads, as xl-stack does.
 */
export function bareLoop(direct) {
  const write = direct
    ? 'style.transform = `translate(${6 * (i + 1) * x}px, ${4 * (i + 1) * y}px)`'
    : "style.setProperty('--x', x), style.setProperty('--y', y)";
  const formula = (i) =>
    `#l${i} { transform: translate(calc(var(--x) * ${6 * (i + 1)}px), calc(var(--y) * ${4 * (i + 1)}px)) }`;
  return {
    html: `${STYLE}<style>.box { display: grid; place-items: center } [id] { grid-area: 1 / 1; will-change: transform } ${direct ? '' : times(10, formula)}</style>
      <div class="box">${times(10, (i) => `<div id="l${i}">${art(i, 0)}</div>`)}</div><script>
      for (const name of ['--x', '--y']) CSS.registerProperty({ name, syntax: '*', inherits: false, initialValue: '0' });
      const styles = [...document.querySelectorAll('[id]')].map(({ style }) => style);
      let x, y;
      const draw = () => styles.forEach((style, i) => (${write}));
      onpointermove = ({ clientX, clientY }) => {
        x = (clientX / 300 - 1).toFixed(4);
        y = (clientY / 200 - 1).toFixed(4);
        requestAnimationFrame(draw);
      };</script>`,
  };
}
