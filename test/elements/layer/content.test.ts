// What a layer does to the content that authors put in it: links, players and 3D cards.
import { expect, fixture } from '@open-wc/testing';
import { motionPreference } from '../../../src/engine/motion-preference.js';
import { mouse, press, screenshot } from '../../support/browser.js';
import { eventually, expectClose, frames, warningsDuring } from '../../support/checks.js';
import { BLUE, CORNER_POSES, gapsIn } from '../../support/cover.js';
import { describeBothWays, poseAt, shiftOf, square, stackOf } from '../../support/stack.js';

describeBothWays('a layer that has faded out', (stackOf, way) => {
  afterEach(() => {
    scrollTo(0, 0);
    motionPreference().choose(undefined);
  });

  const link = (id, style = '') => `<a id="${id}" href="#" style="display: block; ${style}">${square()}</a>`;
  const twoLinks = (drive, front = link('front')) =>
    `<x-layer>${link('back')}</x-layer><x-layer drive="${drive}">${front}</x-layer>`;

  async function clicked(stack) {
    let id;
    stack.onclick = (event) => {
      event.preventDefault();
      id = event.target.closest('a')?.id;
    };
    await mouse.click(stack);
    return id;
  }

  for (const [name, front] of Object.entries({
    'a link': link('front'),
    'a link in a nested layer': `<x-layer>${link('front')}</x-layer>`,
    'a link with pointer-events of its own': `<div>${link('front', 'pointer-events: auto')}</div>`,
  })) {
    it(`gives the click on ${name} to the visible link, until it is back`, async () => {
      const stack = await stackOf('inputs="none"', twoLinks('opacity: x * -1', front));
      for (const [x, id] of [
        [1, 'back'],
        [0.8, 'front'],
        [1, 'back'],
        [0, 'front'],
      ]) {
        await poseAt(stack, { x });
        expect(await clicked(stack), `at ${x}`).to.equal(id);
      }
    });
  }

  it('takes no click where nothing is behind it', async () => {
    const stack = await stackOf(
      'inputs="none"',
      `<x-layer drive="opacity: stops(x, 0 0, 1 1)">${link('only')}</x-layer>`,
    );
    expect(await clicked(stack)).to.equal(undefined);
  });

  it('follows the scroll, also while the browser plays it', async () => {
    await stackOf('inputs="scroll" scroll-rest="start"', twoLinks('opacity: stops(scroll-y, -0.2 0, 0 1)'));
    await fixture('<div style="height: 2000px"></div>');
    for (const [top, id] of [
      [120, 'back'],
      [20, 'front'],
      [120, 'back'],
    ]) {
      scrollTo(0, top);
      await eventually(() => expect(document.elementFromPoint(300, 200 - top).closest('a').id).to.equal(id));
    }
  });

  it('takes clicks while the author’s CSS shows it', async () => {
    await fixture('<style>xl-stack:state(still) x-layer { opacity: 1 }</style>');
    const stack = await stackOf('inputs="none"', twoLinks('opacity: stops(x, 0 0, 1 1)'));
    expect(await clicked(stack)).to.equal('back');
    motionPreference().choose(false);
    await eventually(() => expect(document.elementFromPoint(300, 200).closest('a').id).to.equal('front'));
  });

  it('is shown while the keyboard’s focus is inside', async () => {
    const stack = await stackOf(
      'inputs="none"',
      '<x-layer><input></x-layer><x-layer drive="opacity: x * -1"><input></x-layer>',
    );
    await poseAt(stack, { x: 1 });
    const opacity = () => getComputedStyle(stack.lastChild).opacity;
    stack.querySelector('input').focus();
    await press('Tab');
    await eventually(() => expect(opacity()).to.equal('1'));
    await press('Shift', 'Tab');
    await eventually(() => expect(opacity()).to.equal('0'));
    expect(document.elementFromPoint(300, 200)).to.equal(stack.querySelector('input'));
  });

  it('lets clicks through its empty box once it is back', async () => {
    const front = '<x-layer cover drive="opacity: stops(x, 0 0, 1 1)"></x-layer>';
    const stack = await stackOf('inputs="none"', `<x-layer>${link('back')}</x-layer>${front}`);
    await poseAt(stack, { x: 1 });
    expect(await clicked(stack), way).to.equal('back');
  });
});

describeBothWays('3D content', (stackOf) => {
  const RAISED = '<div style="width: 200px; height: 200px; transform: translateZ(100px)"></div>';
  const expectWidth = (element, width) =>
    eventually(() => expect(element.getBoundingClientRect().width).to.be.closeTo(width, 0.3));

  for (const attributes of ['y-rotation="10deg"', 'y-rotation="10deg" drive="opacity: stops(x, 0.5 1, 1 0)"']) {
    it(`is the same size at rest as in the smallest motion, with ${attributes}`, async () => {
      const stack = await stackOf(
        '',
        `<x-layer ${attributes} style="transform-style: preserve-3d">${RAISED}</x-layer>`,
      );
      const raised = stack.querySelector('div');
      const widths = [];
      stack.addEventListener('xl-move', () => widths.push(raised.getBoundingClientRect().width));
      await expectWidth(raised, 222.2);
      await poseAt(stack, { x: 0.001 });
      await poseAt(stack, null);
      await expectWidth(raised, 222.2);
      expectClose(widths, [222.2, 222.2], 0.3);
    });
  }

  it('is noticed when a class brings it, in a preset’s plain child, and behind a transform origin', async () => {
    await fixture('<style>.deep { transform-style: preserve-3d } .hinged { transform-origin: 50% 50% -100px }</style>');
    const stack = await stackOf(
      'preset="wiggler"',
      `<section>${RAISED}</section><x-layer dimensional-offset="0.001">${square()}</x-layer>`,
    );
    const [plain, layer] = stack.children;
    plain.className = 'deep';
    layer.className = 'hinged';
    await expectWidth(plain.firstChild, 200 / (1 - 100 * 0.0015));
    await expectWidth(layer, 222.2);
    plain.className = '';
    await expectWidth(plain.firstChild, 200);
  });

  const FACES = `<div style="width: 200px; height: 200px; background: red; backface-visibility: hidden"></div>
    <div style="position: absolute; inset: 0; background: blue; backface-visibility: hidden; transform: rotateY(180deg)"></div>`;
  const FLIPPED = 'position: relative; transform-style: preserve-3d; rotate: y 180deg';

  it('shows its back under a shadow when an element inside the layer flips, and a flipped layer says so', async () => {
    await stackOf('', `<x-layer shadow y-rotation="10deg"><div style="${FLIPPED}">${FACES}</div></x-layer>`);
    await eventually(async () => expect((await screenshot()).at(300, 200)).to.deep.equal([0, 0, 255]));
    const warnings = await warningsDuring(() => stackOf('', `<x-layer shadow style="${FLIPPED}">${FACES}</x-layer>`));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/shadow .* preserve-3d .* inside the layer/);
  });
});

describe('a player in a cover layer', () => {
  const player = (attributes = 'width="560" height="315"') =>
    `<iframe ${attributes} srcdoc="<body style='background: blue'>"></iframe>`;
  const expectBox = (element, size) =>
    eventually(() => {
      const { width, height } = element.getBoundingClientRect();
      expectClose([width, height, ...shiftOf(element)], [...size, 0, 0], 1);
    });

  for (const [name, attributes, content] of [
    ['by itself', '', `<x-layer cover>${player()}</x-layer>`],
    ['with no size', '', `<x-layer cover>${player('width="100%"')}</x-layer>`],
    [
      'in a CMS’s wrappers, right to left',
      'dir="rtl"',
      `<x-layer cover><figure><div>${player()}</div></figure></x-layer>`,
    ],
    [
      'as a block',
      '',
      `<x-layer cover><div>${player('style="display: block; max-width: 100% !important"')}</div></x-layer>`,
    ],
    ['as a plain child', 'fit="cover"', player()],
  ]) {
    it(`fills the stack and keeps its shape, ${name}`, async () => {
      const stack = await stackOf(attributes, content);
      const iframe = stack.querySelector('iframe');
      await expectBox(iframe, [711.1, 400]);
      stack.style.height = '200px';
      await expectBox(iframe, [600, 337.5]);
      stack.style.height = '';
      await expectBox(iframe, [600, 337.5]);
      expect(stack.offsetHeight).to.be.closeTo(337.5, 1);
    });
  }

  it('takes its shape from CSS or from changed attributes', async () => {
    const stack = await stackOf(
      '',
      `<x-layer cover>${player('width="3" height="1"')}</x-layer><x-layer cover>${player('style="aspect-ratio: 1"')}</x-layer>`,
    );
    const [wide, squared] = stack.querySelectorAll('iframe');
    await expectBox(wide, [1200, 400]);
    await expectBox(squared, [600, 600]);
    wide.width = 2;
    await expectBox(wide, [800, 400]);
  });

  it('shows no edge in any pose', async () => {
    const stack = await stackOf('', `<x-layer cover x-offset="40" y-offset="30">${player()}</x-layer>`);
    for (const pose of CORNER_POSES) {
      await poseAt(stack, pose);
      await eventually(async () => expect(await gapsIn(stack)).to.equal(0));
    }
  });

  it('is the containing block of a positioned picture, as next/image needs', async () => {
    const stack = await stackOf(
      '',
      `<x-layer cover><img src="${BLUE}" alt="" style="position: absolute; inset: 0"></x-layer>`,
    );
    expect(getComputedStyle(stack.firstChild).position).to.equal('relative');
    await expectBox(stack.querySelector('img'), [600, 400]);
  });
});

describe('a mistake in a layer', () => {
  for (const [attribute, name] of [
    ['drive="translate-y: stops(y, -1 calc(10px + 5%), 1 0)"', 'calc'],
    ['drive="translate-y: stops(y, calc(-1 / 2) 10px, 1 0)"', 'calc'],
    ['drive="translate-y: y * var(--far, 2px)"', 'var'],
    ['drive="translate-y: max(y, 0) * 20px"', 'max'],
    ['y-offset="clamp(1px, 2vw, 3px)"', 'clamp'],
    ['offset="calc(1px + 2px) 0"', 'calc'],
  ]) {
    it(`names the function, and nothing else, in ${attribute}`, async () => {
      let stack;
      const warnings = await warningsDuring(
        async () => (stack = await stackOf('', `<x-layer x-offset="50" ${attribute}>${square()}</x-layer>`)),
      );
      expect(warnings).to.have.length(1);
      expect(warnings[0].split('": ')[1]).to.match(
        new RegExp(`^(at character \\d+, )?${name}\\(\\) is not supported[^;]*$`),
      );
      await poseAt(stack, { x: 1, y: 1 });
      expectClose(shiftOf(stack.firstChild), [50, 0], 0.5);
    });
  }

  it('says that a layer cannot work inside an <svg>, unless it is in a <foreignObject>', async () => {
    const warnings = await warningsDuring(async () => {
      await stackOf(
        '',
        '<svg><x-layer><circle r="9"/></x-layer><foreignObject><p-layer></p-layer></foreignObject></svg>',
      );
      await frames(2);
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/^<x-layer> does nothing inside <svg>/);
  });
});
