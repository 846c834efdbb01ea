import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { projectPoint, zMatrix4 } from '../../../src/extrude.js';
import { screenshot } from '../../support/browser.js';
import { eventually, expectClose, warningsDuring } from '../../support/checks.js';
import {
  addCss,
  BLUE,
  expectColors,
  expectFan,
  expectSpan,
  FANNED,
  GREEN,
  layersOf,
  mount,
  RED,
  square,
  WHITE,
} from './support.js';

const extrusion = (attributes, content = square('red')) => mount(`<xl-extrude ${attributes}>${content}</xl-extrude>`);
const boxOf = (element) => ['x', 'y', 'width', 'height'].map((key) => element.getBoundingClientRect()[key]);

describe('<xl-extrude> shape', () => {
  // At 30° the square is 86.6 px wide, and a layer at z lies z / 2 further right.
  const turned = 'rotation-y="30deg" perspective="0"';
  for (const [attributes, left, right] of [
    ['', -4, 4],
    ['depth="80"', -20, 20],
    ['depth="80" direction="forwards"', 0, 40],
    ['depth="80" direction="backwards"', -40, 0],
    ['depth="80" direction="forwards" reverse', -40, 0],
    ['depth="80" spacing="10" layers="6"', -15, 15],
    ['depth="5em" style="font-size: 20px"', -25, 25],
    ['depth="60%"', -15, 15],
    ['depth="80" layers="1"', 0, 0],
    ['depth="0" alignment="centerLeft"', -6.7, -6.7],
  ]) {
    it(`is as thick as it is told: ${attributes || 'by default'}`, async () => {
      await extrusion(`${turned} ${attributes}`);
      await expectSpan(206.7 + left, 293.3 + right);
    });
  }

  it('is as thick in perspective, with the nearer layers larger', async () => {
    const extrude = await extrusion('depth="200" direction="forwards"');
    await expectSpan(250 - 50 / 0.8, 250 + 50 / 0.8);
    Object.assign(extrude, { perspective: 2, rotationY: '30deg' });
    // The back layer's left edge is at z = 25; the front layer's right edge at x = 143.3, z = 148.2.
    await expectSpan(250 - 43.3 / 0.95, 250 + 143.3 / (1 - 0.2964));
  });

  for (const perspective of [0, 1.5]) {
    it(`turns as CSS's rotateX(−x) rotateY(y), and as zMatrix4, at perspective ${perspective}`, async () => {
      const extrude = await extrusion(`depth="60" rotation-x="0.3" rotation-y="-0.5" perspective="${perspective}"`);
      const front = boxOf(layersOf(extrude).at(-1));
      const model = document.createElement('div');
      model.style.cssText = `position: absolute; left: 0; top: 0; width: 100px; height: 100px; transform:
        ${perspective ? `perspective(${1000 / perspective}px)` : ''} rotateX(-0.3rad) rotateY(-0.5rad) translateZ(30px)`;
      extrude.after(model);
      expectClose(front, boxOf(model), 0.5);
      const matrix = zMatrix4({ xTilt: 0.3, yTilt: 0.5, perspective, zTranslation: -30 });
      expect(250 + Math.min(projectPoint(matrix, -50, -50).x, projectPoint(matrix, -50, 50).x)).to.be.closeTo(
        front[0],
        0.5,
      );
    });
  }

  it('keeps the layout box of its content, outlined in pink by debug', async () => {
    const extrude = await extrusion('debug rotation-y="60deg" depth="20"');
    expectClose(boxOf(extrude), [200, 200, 100, 100], 0);
    await expectColors({ 199: [255, 64, 129], 300: [255, 64, 129] });
    extrude.debug = false;
    await expectColors({ 199: WHITE, 300: WHITE });
  });

  it('has the same box before the script runs', async () => {
    const preload = await (await fetch('/src/elements/extrude/preload.css')).text();
    addCss(preload.replaceAll('xl-extrude', 'xl-unloaded'));
    const content = `<h1>Solid</h1><h1 slot="top">A longer one</h1><p></p>`;
    const extrude = await mount(`<xl-extrude>${content}</xl-extrude><br><xl-unloaded>${content}</xl-unloaded>`);
    expectClose(boxOf(extrude).slice(2), boxOf(document.querySelector('xl-unloaded')).slice(2), 0.1);
  });

  it('ignores the line breaks that WordPress adds, and keeps the author’s', async () => {
    const picture = await extrusion('', `<br>\n${square('red')}<br>\n${square('blue', 'slot="top"')}<br>\n<p></p>`);
    expect(picture.offsetHeight).to.equal(100);
    const text = await extrusion('style="line-height: 20px"', '<br>\nOne<br>\nTwo<br>\n');
    expect(text.offsetHeight).to.equal(40);
  });
});

describe('<xl-extrude> colours', () => {
  for (const color of ['black', 'white', 'red']) {
    it(`shades the sides of ${color} content, and leaves its face`, async () => {
      const extrude = await extrusion(FANNED, square(color));
      extrude.style.cssText = '';
      const face = { black: [0, 0, 0], white: WHITE, red: RED }[color];
      await expectColors({ 350: face });
      const picture = await screenshot();
      const [back, mid] = [picture.at(150, 250), picture.at(250, 250)];
      expect(Math.abs(mid[0] - face[0])).to.be.above(40);
      expect(back[0]).to.be.below(mid[0]);
    });
  }

  it('fades the farther layers', async () => {
    await extrusion(`${FANNED} fade`);
    await expectFan([255, 170, 170], [255, 85, 85], RED);
  });

  it('makes a gradient from parts and --xl-layer', async () => {
    addCss('xl-extrude::part(layer) { color: rgb(calc(255 * var(--xl-layer)) 0 0) }');
    await extrusion(FANNED, square('currentcolor'));
    await expectFan([0, 0, 0], [128, 0, 0], RED);
    addCss('xl-extrude::part(top) { color: blue } xl-extrude::part(layer-0) { color: lime }');
    await expectFan(GREEN, [128, 0, 0], BLUE);
  });

  it('shows five slots, each end falling back to its in-between slot and then to the default', async () => {
    const slots = { bottom: 'black', 'mid-to-bottom': 'blue', 'mid-to-top': 'lime', top: 'cyan' };
    const content = Object.entries(slots).map(([name, color]) => square(color, `slot="${name}"`));
    const extrude = await extrusion(`layers="7" spacing="106.07" ${FANNED}`, square('red') + content.join(''));
    const expectRow = (...colors) =>
      expectColors(Object.fromEntries(colors.map((color, index) => [25 + 75 * index, color])));
    await expectRow([0, 0, 0], BLUE, BLUE, RED, GREEN, GREEN, [0, 255, 255]);
    for (const end of extrude.querySelectorAll('[slot=top], [slot=bottom]')) end.remove();
    await expectRow(BLUE, BLUE, BLUE, RED, GREEN, GREEN, GREEN);
    extrude.querySelector('[slot=mid-to-top]').remove();
    await expectRow(BLUE, BLUE, BLUE, RED, RED, RED, RED);
  });

  it('draws each layer with a builder, from nodes or templates', async () => {
    const extrude = await extrusion(FANNED, '');
    extrude.builder = (index, count) =>
      document.createRange().createContextualFragment(square(`rgb(0 ${(255 * index) / (count - 1)} 0)`));
    await expectFan([0, 0, 0], [0, 128, 0], GREEN);
    extrude.builder = (index) =>
      html`<svg width="100" height="100" display="block">
        <rect width="100" height="100" fill=${['red', 'lime', 'blue'][index]} />
      </svg>`;
    await expectFan(RED, GREEN, BLUE);
    expect(layersOf(extrude).map(({ inert }) => inert)).to.deep.equal([true, false, true]);
    extrude.builder = undefined;
    extrude.innerHTML = square('red');
    await expectFan(RED, RED, RED);
  });

  it('shows its back when turned right round', async () => {
    await extrusion('rotation-y="180deg" perspective="0"', square('red') + square('blue', 'slot="bottom"'));
    await expectColors({ 250: BLUE });
  });
});

describe('<xl-extrude> with bad values', () => {
  for (const [name, value] of Object.entries({
    layers: '-3',
    depth: 'thick',
    spacing: '-2',
    direction: 'sideways',
    'rotation-x': 'NaN',
    tilt: '1px',
    perspective: '-1',
    alignment: 'top; color: red',
  })) {
    it(`warns once about ${name}="${value}" and keeps the default`, async () => {
      const warnings = await warningsDuring(() => extrusion(`${name}="${value}"`));
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(`<xl-extrude> ${name}="${value}": expected`);
      await expectSpan(199.6, 300.4);
    });
  }

  it('stops at 201 layers, and says so', async () => {
    const warnings = await warningsDuring(() => extrusion('layers="5000"'));
    expect(warnings).to.deep.equal(['<xl-extrude> layers="5000": using the limit, 201.']);
    expect(layersOf(document.querySelector('xl-extrude'))).to.have.length(201);
  });

  it('shows the slots when the builder throws or is no function', async () => {
    const extrude = await extrusion(FANNED);
    const warnings = await warningsDuring(async () => {
      extrude.builder = 'rainbow';
      extrude.builder = () => {
        throw new Error('no ink');
      };
      await extrude.updateComplete;
    });
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.include('builder="rainbow": expected a function');
    expect(warnings[1]).to.include('no ink');
    await expectFan(RED, RED, RED);
  });

  it('goes back to the default when an attribute is removed', async () => {
    const extrude = await extrusion('layers="8"');
    expect(layersOf(extrude)).to.have.length(9);
    extrude.removeAttribute('layers');
    await eventually(() => expect(layersOf(extrude)).to.have.length(5));
  });
});
