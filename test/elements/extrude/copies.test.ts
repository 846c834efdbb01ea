import { expect } from '@open-wc/testing';
import { devtools, engine, itIf, itWithDevtools, mouse, press, screenshot } from '../../support/browser.js';
import { asleep, eventually, expectAccessible, frames, framesRequestedDuring } from '../../support/checks.js';
import { leftBehindBy } from '../../support/leaks.js';
import { addCss, BLUE, expectFan, FANNED, GREEN, layersOf, mount, RED, square } from './support.js';

const svg = (inside, more = '') => `<svg width="100" height="100" ${more}>${inside}</svg>`;
const picture = (color) =>
  `data:image/svg+xml,${encodeURIComponent(svg(`<circle cx="50" cy="50" r="50" fill="${color}"/>`, 'xmlns="http://www.w3.org/2000/svg"'))}`;
const expectAll = (color) => expectFan(color, color, color);
// The runner hangs when it has to report a failure that holds an element.
const expectSame = (actual, expected) => expect(actual === expected, `got <${actual?.localName}>`).to.equal(true);

let cardsMade = 0;
customElements.define(
  'test-card',
  class extends HTMLElement {
    constructor() {
      super();
      cardsMade++;
      this.attachShadow({ mode: 'open' }).innerHTML =
        '<style>b { color: teal; font-size: 40px }</style><b>In <slot></slot></b>';
    }
  },
);

describe('<xl-extrude> copies look like the original', () => {
  const cases = {
    'text and emoji': ['Plain <b>bold</b> <u>words</u> 🎈', 'xl-extrude { font: 32px serif; color: navy }'],
    'page CSS, with descendant selectors and generated content': [
      '<h1 class="title" id="one">So<em>lid</em> <a href="#">link</a></h1>',
      `div #one.title { margin: 0; font: 900 50px sans-serif; letter-spacing: 3px; color: crimson; border: 3px solid black }
       .title em { background: linear-gradient(90deg, red, blue); background-clip: text; color: transparent }
       .title::before { content: '»'; color: green } .title a { text-decoration: none; color: inherit }`,
    ],
    'wrapped text, collapsing margins and lists': [
      '<section><div><h2>A heading</h2></div><p>Words that wrap over several lines here</p><ol start="3"><li>One<li>Two</ol></section>',
      'section { width: 170.3px; font-size: 19.3px }',
    ],
    'flex, grid and tables under a reset': [
      '<div class="row"><span>Left</span><div class="grid"><i>a</i><i>b</i><i>c</i></div><table><tr><td colspan="2">wide<tr><td>x<td>y</table></div>',
      `xl-extrude * { box-sizing: border-box; border: 0 solid; margin: 0 } .row { display: flex; gap: 9px; font-size: 30px; align-items: center }
       .grid { display: grid; grid-template-columns: 1fr 2fr; padding: 5%; background: gold; rotate: 8deg }`,
    ],
    'an image': [
      `<picture><source srcset="${picture('teal')}"><img src="${picture('red')}" alt=""></picture>`,
      'img { width: 150px }',
    ],
    'inline SVG with a gradient and transforms': [
      svg(`<linearGradient id="own"><stop stop-color="red"/><stop offset="1" class="end"/></linearGradient>
           <g transform="rotate(20 50 50)"><rect x="15" y="15" width="70" height="70" fill="url(#own)"/><path d="M0 0H40V40Z" class="tip"/></g>`),
      '.end { stop-color: blue } .tip { fill: green; stroke: black; stroke-width: 4 }',
    ],
    'SVG that refers to a sprite and a gradient elsewhere': [
      svg('<use href="#icon"/>', 'class="icon"'),
      '.icon { color: orange }',
      `<svg style="position: absolute; width: 0"><linearGradient id="far"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
       <symbol id="icon" viewBox="0 0 10 10"><path d="M0 0H10V5H0Z" fill="currentColor"/><path d="M0 5H10V10H0Z" fill="url(#far)"/></symbol></svg>`,
    ],
    'a web component': ['<test-card>side</test-card>', ''],
  };

  for (const [title, [content, css, elsewhere = '']] of Object.entries(cases)) {
    it(title, async () => {
      addCss(`${css} xl-extrude { --xl-shade: 0 } xl-extrude::part(top) { left: -400px; right: 400px }`);
      const extrude = await mount(
        `<xl-extrude layers="3" perspective="0" style="margin-left: 300px; white-space: ${/wrap/.test(title) ? 'normal' : 'nowrap'}">${content}</xl-extrude>${elsewhere}`,
      );
      addCss('xl-extrude::part(bottom) { opacity: 0 }');
      await eventually(async () => {
        const { at } = await screenshot();
        let [painted, different] = [0, 0];
        for (let y = 190; y < 210 + extrude.offsetHeight; y++) {
          for (let x = 490; x < 890; x++) {
            const [original, copy] = [at(x, y), at(x - 400, y)];
            if (Math.min(...original) < 200) painted++;
            // Leaves room for text that is smoothed in colour in one and in grey in the other.
            if (original.some((value, channel) => Math.abs(value - copy[channel]) > 100)) different++;
          }
        }
        expect(painted).to.be.above(500);
        expect(different).to.be.below(painted / 100);
      }, 5000);
    });
  }
});

describe('<xl-extrude> copies follow', () => {
  const fanned = (content) => mount(`<xl-extrude ${FANNED}>${content}</xl-extrude>`);
  const boxed = (css) =>
    addCss(`.box { width: 100px; height: 100px; background: red } ${css}`) && fanned('<div class="box"></div>');

  it('text that a framework rewrites, and children that it reorders', async () => {
    const extrude = await fanned('<b>One</b><i>Two</i>');
    const expectText = (text) => eventually(() => expect(layersOf(extrude)[2].textContent).to.equal(text));
    extrude.firstChild.firstChild.data = 'Three';
    await expectText('ThreeTwo');
    extrude.append(extrude.firstChild, '<u>');
    await expectText('TwoThree<u>');
  });

  it('an inline style, a class or variable further up, and a new style sheet', async () => {
    const extrude = await boxed('.dark .box { background: var(--brand, blue) }');
    await asleep();
    extrude.parentNode.className = 'dark';
    await expectAll(BLUE);
    extrude.parentNode.style.setProperty('--brand', 'lime');
    await expectAll(GREEN);
    addCss('.dark .box { background: red }');
    await expectAll(RED);
    extrude.firstChild.style.background = 'blue';
    await expectAll(BLUE);
  });

  it('a hover, to the end of its transition, and then sleep', async () => {
    await boxed('.box { transition: background 0.3s } .box:hover { background: blue }');
    await mouse.move(250, 250);
    await expectAll(BLUE);
    await mouse.away();
    await expectAll(RED);
    await asleep();
  });

  it('a hover on a drawing, but not on each of its shapes', async () => {
    addCss('svg { fill: red } svg:hover { fill: blue }');
    await fanned(svg('<rect width="60" height="100"/><rect x="60" width="40" height="100"/>'));
    await mouse.move(240, 250);
    await expectAll(BLUE);
    await asleep();
    expect(await framesRequestedDuring(() => mouse.move(275, 250).then(() => frames(3)))).to.equal(0);
    await mouse.away();
    await expectAll(RED);
  });

  it('an image that loads late', async () => {
    const extrude = await fanned('<img alt="" width="100" height="100">');
    extrude.firstChild.src = picture('blue');
    await expectAll(BLUE);
  });

  it('a font that loads late', async () => {
    addCss('.word { display: inline-block; font: 40px Late, serif } xl-extrude { width: 500px; height: 100px }');
    const extrude = await mount('<xl-extrude perspective="0"><span class="word">illicit</span></xl-extrude>');
    await asleep();
    const before = extrude.firstChild.offsetWidth;
    const wideFonts = ['DejaVu Sans Mono', 'Liberation Mono', 'Menlo Regular', 'Courier New', 'Open Sans Bold'];
    const font = new FontFace('Late', wideFonts.map((name) => `local("${name}")`).join());
    document.fonts.add(font);
    await font.load();
    await eventually(() => {
      expect(extrude.firstChild.offsetWidth).to.be.above(before);
      expect(layersOf(extrude)[4].querySelector('span').offsetWidth).to.equal(extrude.firstChild.offsetWidth);
    });
    document.fonts.delete(font);
  });

  function paint(canvas, fillStyle) {
    Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(0, 0, 100, 100);
  }

  it('a canvas as it is drawn on, without polling', async () => {
    const { firstChild: canvas } = await fanned('<canvas width="100" height="100"></canvas>');
    for (const [name, color] of Object.entries({ red: RED, blue: BLUE, lime: GREEN })) {
      await asleep();
      paint(canvas, name);
      await expectAll(color);
    }
    await asleep();
  });

  it('anything else at once, on refresh()', async () => {
    const extrude = await boxed('');
    await asleep();
    document.styleSheets[0].cssRules[0].style.background = 'blue';
    extrude.refresh();
    expect(getComputedStyle(layersOf(extrude)[2].querySelector('[data-xl]')).backgroundColor).to.equal(
      'rgb(0, 0, 255)',
    );
  });

  it('what is typed into a field', async () => {
    const extrude = await fanned('<input aria-label="Name">');
    extrude.firstChild.focus();
    await press('a');
    await eventually(() => expect(layersOf(extrude)[2].querySelector('input').value).to.equal('a'));
  });

  it('a change made off screen, with no frame until it is in view', async () => {
    const extrude = await boxed('');
    extrude.parentNode.style.top = '-500px';
    await new Promise((resolve) => new IntersectionObserver((_, self) => resolve(self.disconnect())).observe(extrude));
    await asleep();
    const requested = await framesRequestedDuring(() => {
      extrude.firstChild.style.background = 'blue';
      return frames(5);
    });
    expect(requested).to.equal(0);
    extrude.parentNode.style.top = '200px';
    await expectAll(BLUE);
  });
});

describe('<xl-extrude> copies are only for the eye', () => {
  const turned = 'layers="7" depth="40" rotation-x="15deg" rotation-y="-20deg"';

  it('a link with an id has one id and one tab stop, passes an audit, and takes a click under its copies', async () => {
    const extrude = await mount(
      `<button>Before</button><xl-extrude ${turned}><a id="shop" href="#" style="font-size: 60px">Shop</a></xl-extrude><button>After</button>`,
    );
    const link = extrude.firstChild;
    expect(document.querySelectorAll('#shop').length).to.equal(1);
    expect(extrude.textContent).to.equal('Shop');
    expect(extrude.innerHTML).to.equal('<a id="shop" href="#" style="font-size: 60px">Shop</a>');

    extrude.previousSibling.focus();
    await press('Tab');
    expectSame(document.activeElement, link);
    await press('Tab');
    expectSame(document.activeElement, extrude.nextSibling);

    let clicks = 0;
    link.onclick = () => ++clicks && false;
    for (const direction of ['both', 'forwards', 'backwards']) {
      for (const rotationY of [0, -0.4]) {
        Object.assign(extrude, { direction, rotationY, rotationX: rotationY });
        await frames();
        await mouse.click(link, direction === 'both' ? 0.15 : 0.85);
      }
    }
    await eventually(() => expect(clicks).to.equal(6));
    await mouse.away();

    await expectAccessible(extrude);
  });

  itWithDevtools('is read once', async () => {
    await mount(`<xl-extrude ${turned}><a href="#">Shop</a></xl-extrude>`);
    const { nodes } = await devtools('Accessibility.getFullAXTree');
    const spoken = nodes.filter(
      ({ ignored, name, role }) => !ignored && name?.value === 'Shop' && role.value !== 'InlineTextBox',
    );
    expect(spoken.map(({ role }) => role.value)).to.deep.equal(['link', 'StaticText']);
  });

  itIf(engine !== 'shell', 'find-in-page')('is found and selected once', async () => {
    const extrude = await mount(`<xl-extrude ${turned}><h1>Marzipan</h1></xl-extrude>`);
    getSelection().removeAllRanges();
    let matches = 0;
    while (matches < 9 && window.find('Marzipan')) matches++;
    expect(matches).to.equal(1);
    getSelection().selectAllChildren(extrude.parentNode);
    expect(getSelection().toString().trim()).to.equal('Marzipan');
    getSelection().removeAllRanges();
  });

  it('adds nothing to a form', async () => {
    const extrude = await mount(
      `<form id="order"><xl-extrude><input name="size" type="radio" value="big" form="order" checked required></xl-extrude></form>`,
    );
    expect([...new FormData(extrude.parentNode)]).to.deep.equal([['size', 'big']]);
    expect(extrude.parentNode.elements.length).to.equal(1);
    expect(extrude.firstChild.checked).to.equal(true);
  });

  it('loads no frame or media, and runs no handler or component again', async () => {
    window.loads = 0;
    const before = cardsMade;
    const extrude = await mount(
      `<xl-extrude><iframe srcdoc="Hello"></iframe><video></video><audio controls></audio><object></object><test-card @click="x"></test-card>
       <img src="${picture('red')}" alt="" :class="y" onload="loads++"></xl-extrude>`,
    );
    await eventually(() => expect(layersOf(extrude)[4].querySelector('img').naturalWidth).to.equal(100));
    await asleep();
    expect(extrude.shadowRoot.querySelectorAll('iframe, video, audio, object').length).to.equal(0);
    expect([window.loads, cardsMade - before]).to.deep.equal([1, 1]);
  });

  it('lets clicks through when the page says so, and to a link in a named slot', async () => {
    const extrude = await mount(
      `<xl-extrude style="pointer-events: none">${square('red')}<a slot="top" href="#">Go</a></xl-extrude>`,
    );
    expect(extrude.contains(document.elementFromPoint(210, 210))).to.equal(false);
    extrude.style.pointerEvents = '';
    expectSame(document.elementFromPoint(210, 210), extrude.firstChild);
    expectSame(document.elementFromPoint(250, 250), extrude.lastChild);
  });

  it('leaves the original its focus when the layers change', async () => {
    const extrude = await mount('<xl-extrude><button>Go</button></xl-extrude>');
    extrude.firstChild.focus();
    Object.assign(extrude, { layers: 9, direction: 'forwards' });
    await frames(2);
    expectSame(document.activeElement, extrude.firstChild);
  });

  it('leaves nothing behind, and works again when put back', async () => {
    const extrude = await mount(
      `<xl-extrude ${FANNED} tilt="0.01">${square('red')}<canvas hidden></canvas></xl-extrude>`,
    );
    const stage = extrude.parentNode;
    extrude.remove();
    const left = await leftBehindBy(async () => {
      for (let round = 0; round < 3; round++) {
        stage.append(extrude);
        await frames(2);
        extrude.firstChild.title = round;
        await Promise.resolve();
        extrude.remove();
      }
      await frames(2);
    });
    expect(left).to.deep.equal([]);
    extrude.firstChild.style.background = 'blue';
    stage.append(extrude);
    await expectAll(BLUE);
  });
});
