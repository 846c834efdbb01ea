import { expect, fixture, fixtureCleanup } from '@open-wc/testing';
import '../../../src/index.js';
import '../../../src/scene.js';
import { motionPreference } from '../../../src/engine/motion-preference.js';
import { emulateReducedMotion, itWithDevtools, mouse, screenshot } from '../../support/browser.js';
import { failureOf, image, zipOf } from '../../support/bundles.js';
import { asleep, eventually, expectClose, frames, warningsDuring } from '../../support/checks.js';
import { leftBehindBy } from '../../support/leaks.js';

const COLOURS = { sky: [0, 0, 255], grass: [0, 255, 0], end: [255, 255, 0], red: [255, 0, 0], black: [0, 0, 0] };
const WHITE = [255, 255, 255];
const POSTER = '<div style="height: 240px; background: black"></div>';
const STILL = 'background name:sky\nfloor name:grass ycollider:40\n';
const MOVING = `${STILL}add_sprite name:box layer:front xscroll:0 xanimation:10\nadd_particle name:dot instances:40 yanimation:30`;

const twoTone = (width, height, left, right, rightWidth) =>
  image(width, height, (context) => {
    Object.assign(context, { fillStyle: left }).fillRect(0, 0, width, height);
    Object.assign(context, { fillStyle: right }).fillRect(width - rightWidth, 0, rightWidth, height);
  });
const art = {
  'sky.png': await image(2, 2, '#00f'),
  'grass.png': await twoTone(672, 80, '#0f0', '#ff0', 20),
  'box.png': await image(20, 20, '#f00'),
  'dot.png': await image(2, 2, '#fff'),
  'cat.png': await twoTone(20, 20, '#000', '#f00', 10),
  'pair.png': await twoTone(2, 1, '#000', '#f00', 1),
  'icon.png': await image(7, 7, '#f00'),
};
const theme = async (script) => new File([await zipOf({ 'theme.txt': script, ...art })], 'Test_Theme.zip');

const markup = (attributes) => `<xl-scene style="width: 400px; height: 240px" ${attributes}></xl-scene>`;
async function scene(script, attributes = '') {
  const element = await fixture(markup(attributes));
  await element.load(await theme(script));
  return element;
}

const canvasOf = (element) => element.shadowRoot.querySelector('canvas');
const pixel = (element, x, y) => [...canvasOf(element).getContext('2d').getImageData(x, y, 1, 1).data].slice(0, 3);
const expectSeen = (...points) =>
  eventually(async () => {
    const shot = await screenshot();
    for (const [x, y, colour] of points) expect(shot.at(x, y), `at ${x}, ${y}`).to.eql(colour);
  });

describe('<xl-scene>', () => {
  beforeEach(() => mouse.away());
  afterEach(fixtureCleanup);

  it('has drawn its first frame when load() resolves', async () => {
    const element = await scene(`${STILL}add_sprite name:box layer:front xscroll:0`);
    const { sky, grass, red } = COLOURS;
    const points = [
      [200, 159, sky],
      [200, 160, grass],
      [0, 180, red],
      [19, 199, red],
      [20, 199, grass],
      [0, 200, grass],
    ];
    for (const [x, y, colour] of points) expect(pixel(element, x, y)).to.eql(colour);
    await expectSeen(...points);
  });

  it('is 16:9 until it is sized, and draws again when resized', async () => {
    const element = (await fixture('<div style="width: 640px"><xl-scene></xl-scene></div>')).firstElementChild;
    expect([element.offsetWidth, element.offsetHeight]).to.eql([640, 360]);
    await element.load(await theme(STILL));
    element.style.height = '480px';
    await expectSeen([630, 319, COLOURS.sky], [630, 320, COLOURS.grass], [630, 479, COLOURS.grass]);
  });

  it('filters the background and the screen, and keeps other images sharp', async () => {
    const element = await scene('background name:pair\nadd_sprite name:pair xscroll:0', 'pixel-scale="50"');
    expectClose(pixel(element, 200, 50), [128, 0, 0], 4);
    expect([pixel(element, 49, 200), pixel(element, 50, 200)]).to.eql([COLOURS.black, COLOURS.red]);
    await element.load(await theme('screen name:pair'));
    expectClose(pixel(element, 200, 50), [128, 0, 0], 4);
  });

  it('leaves no seam in a joined row at a fractional scale', async () => {
    const element = await scene('add_sprite name:box instances:7 xoffset xanimation:3', 'pixel-scale="1.37" paused');
    const { data } = canvasOf(element).getContext('2d').getImageData(0, 230, 400, 1);
    expect(new Set(new Uint32Array(data.buffer))).to.have.keys(0xff0000ff);
  });

  it('mirrors a character that walks left', async () => {
    const element = await scene('add_char name:cat xscroll:0', 'paused pixel-scale="0.5" seed="1"');
    const ways = new Set();
    const look = async (timeMs) => {
      element.currentTime = timeMs;
      await frames(3);
      const row = new Uint32Array(canvasOf(element).getContext('2d').getImageData(0, 235, 400, 1).data.buffer);
      return { head: row.indexOf(0xff0000ff), tail: row.indexOf(0xff000000) };
    };
    for (const timeMs of [0, 32600]) {
      const [now, next] = [await look(timeMs), await look(timeMs + 200)];
      expect(Math.sign(now.head - now.tail)).to.equal(Math.sign(next.head - now.head));
      ways.add(Math.sign(now.head - now.tail));
    }
    expect(ways).to.have.keys(1, -1);
  });

  it('pans with the pointer by itself, as far as the end of the floor', async () => {
    await scene(STILL);
    await expectSeen([399, 200, COLOURS.grass]);
    await mouse.move(399, 100);
    await expectSeen([399, 200, COLOURS.end], [384, 200, COLOURS.end], [376, 200, COLOURS.grass]);
    await asleep();
  });

  it('follows the stack around it, and fills it', async () => {
    const stack = await fixture('<xl-stack inputs="none" style="width: 432px"><xl-scene></xl-scene></xl-stack>');
    await stack.firstElementChild.load(await theme(STILL));
    stack.setPose({ x: 1, y: 0 });
    await expectSeen([412, 242, COLOURS.end], [411, 242, COLOURS.grass], [0, 0, COLOURS.sky], [0, 243, WHITE]);
  });

  it('gives the same picture for the same seed and moment', async () => {
    const pictures = [];
    for (const seed of ['seed="7"', 'seed="7"', 'seed="8"', '', '']) {
      pictures.push(canvasOf(await scene(MOVING, `paused ${seed}`)).toDataURL());
    }
    expect(pictures[0]).to.equal(pictures[1]);
    expect(new Set(pictures).size).to.equal(4);
    const first = document.querySelector('xl-scene');
    first.seed = 8;
    await eventually(() => expect(canvasOf(first).toDataURL()).to.equal(pictures[2]));
  });

  it('hides by name or by kind, live', async () => {
    const element = await scene(`${STILL}add_sprite name:Box layer:front xscroll:0`);
    for (const [hide, colour] of [
      ['BOX', COLOURS.grass],
      ['sprites, floor', COLOURS.sky],
      [['box', 'grass', 'background'], WHITE],
      ['chars particles bo', COLOURS.red],
    ]) {
      element.hide = hide;
      await expectSeen([10, 190, colour]);
    }
  });

  it('plays, pauses, and jumps to a moment', async () => {
    const element = await scene(MOVING, 'hide="dot"');
    await eventually(() => expect(pixel(element, 22, 190)).to.eql(COLOURS.red));
    element.paused = true;
    await asleep();
    element.currentTime = 10000;
    await expectSeen([99, 190, COLOURS.grass], [100, 190, COLOURS.red], [119, 190, COLOURS.red]);
    expect(element.currentTime).to.equal(10000);
  });

  it('draws no more often than max-fps, by its own clock', async () => {
    const element = await scene(MOVING, 'max-fps="5"');
    await frames(5);
    const context = canvasOf(element).getContext('2d');
    const times = [];
    context.clearRect = () => times.push(element.currentTime);
    await eventually(() => expect(times.length).to.be.above(5));
    expect((times[5] - times[0]) / 5).to.be.within(175, 225);
  });

  it('asks for no frames when nothing moves, or off screen', async () => {
    const element = await scene(STILL);
    await asleep();
    element.style.marginTop = '300vh';
    await element.load(await theme(MOVING));
    await asleep();
    const stoppedAtMs = element.currentTime;
    element.style.marginTop = '';
    await eventually(() => expect(element.currentTime).to.be.above(stoppedAtMs + 100));
  });

  async function expectStillWhile(reduce) {
    await reduce(true);
    try {
      const element = await scene(MOVING, 'hide="dot"');
      await mouse.move(399, 100);
      await asleep();
      await expectSeen([0, 190, COLOURS.red], [399, 220, COLOURS.grass]);
      await reduce(false);
      await eventually(() => expect(element.currentTime).to.be.above(100));
    } finally {
      await reduce(false);
    }
  }
  itWithDevtools('shows one still frame under reduced motion', () => expectStillWhile(emulateReducedMotion));
  it('shows one still frame while the visitor has motion off', () =>
    expectStillWhile((isOff) => motionPreference().choose(isOff ? false : undefined)));

  it("gives the theme's name and icon, and revokes the icon with the theme", async () => {
    const element = await scene(STILL);
    const { name, icon } = element;
    expect(name).to.equal('Test Theme');
    expect((await createImageBitmap(await (await fetch(icon)).blob())).width).to.equal(7);
    await element.load(await zipOf({ 'theme.txt': 'floor name:a', 'a.png': art['box.png'] }));
    expect(element.icon).to.equal('');
    await failureOf(fetch(icon));
  });

  it('plays on after a failed load', async () => {
    const element = await scene(MOVING);
    await warningsDuring(async () => failureOf(element.load(await theme('nonsense'))));
    const failedAtMs = element.currentTime;
    await eventually(() => expect(element.currentTime).to.be.above(failedAtMs + 100));
    await expectSeen([300, 100, COLOURS.sky]);
  });

  it("bounds the work for a row tiled at a hair's breadth", async () => {
    const element = await scene(
      'add_sprite name:dot yposition:top ydirection:-1 xoffset xseparationmin:1e-9 xseparationmax:1e-9',
      'paused',
    );
    await asleep();
    let draws = 0;
    canvasOf(element).getContext('2d').drawImage = () => draws++;
    element.currentTime = 1;
    await eventually(() => expect(draws).to.be.within(400, 402));
    element.pixelScale = 1e-6;
    await eventually(() => expect(draws).to.be.within(403, 100_402));
  });

  it('plays in another document, follows its size there, and plays on return', async () => {
    const element = await scene(MOVING, 'hide="dot"');
    const home = element.parentElement;
    const frame = await fixture('<iframe style="position: fixed; inset: 0; width: 600px; height: 300px; border: 0">');
    await new Promise((onload) => Object.assign(frame, { onload, srcdoc: '<!doctype html><body style="margin: 0">' }));
    const expectPlaying = async () => {
      const startMs = element.currentTime;
      await eventually(() => expect(element.currentTime).to.be.above(startMs + 100));
    };
    frame.contentDocument.body.append(element);
    await expectPlaying();
    element.style.width = '500px';
    await eventually(() => expect(canvasOf(element).width).to.equal(500));
    await expectSeen([490, 100, COLOURS.sky], [490, 230, COLOURS.grass]);
    home.append(element);
    frame.remove();
    await expectPlaying();
    await expectSeen([490, 100, COLOURS.sky], [490, 230, COLOURS.grass]);
  });

  it('plays as a clone, at a moment that was set before it was upgraded', async () => {
    const src = URL.createObjectURL(await theme(MOVING));
    const original = await fixture(markup(`src="${src}" paused hide="dot"`));
    await expectSeen([10, 190, COLOURS.red]);
    const clone = document.implementation.createHTMLDocument().importNode(original, true);
    clone.currentTime = 10000;
    original.replaceWith(clone);
    await expectSeen([99, 190, COLOURS.grass], [100, 190, COLOURS.red], [119, 190, COLOURS.red]);
    expect(Object.keys(clone)).to.not.include('currentTime');
  });

  it('draws the same under a transform, zoom or right-to-left text, and fills its padding', async () => {
    const element = await scene(`${STILL}add_sprite name:box layer:front xscroll:0`, 'dir="rtl"');
    const expectScaled = (scale) =>
      expectSeen(
        [18 * scale, 190 * scale, COLOURS.red],
        [22 * scale, 190 * scale, COLOURS.grass],
        [398 * scale, 158 * scale, COLOURS.sky],
        [398 * scale, 162 * scale, COLOURS.grass],
      );
    element.style.pointerEvents = 'none';
    for (const [style, scale] of [
      [{ zoom: '1.5' }, 1.5],
      [{ zoom: '', transform: 'scale(0.5)', transformOrigin: '0 0' }, 0.5],
    ]) {
      Object.assign(element.style, style);
      await element.load(await theme(`${STILL}add_sprite name:box layer:front xscroll:0`));
      await expectScaled(scale);
    }
    Object.assign(element.style, { transform: '', paddingRight: '100px' });
    await eventually(() => expect(canvasOf(element).width).to.equal(500));
    await expectSeen([19, 190, COLOURS.red], [20, 190, COLOURS.grass], [499, 100, COLOURS.sky]);
  });

  it('shows a theme that loaded while it was hidden, and keeps it when its content is replaced', async () => {
    const element = await scene(STILL, 'hidden');
    element.hidden = false;
    await expectSeen([200, 100, COLOURS.sky]);
    element.innerHTML = POSTER;
    await frames(2);
    await expectSeen([200, 100, COLOURS.sky]);
  });

  it('keeps a still picture when the stack around it gains a child', async () => {
    const stack = await fixture('<xl-stack inputs="none" style="width: 400px"><xl-scene></xl-scene></xl-stack>');
    await stack.firstElementChild.load(await theme(STILL));
    await asleep();
    stack.append(document.createElement('i'));
    await frames(2);
    await expectSeen([200, 100, COLOURS.sky]);
  });

  /** No engine lets a page lose a 2D context, so this does to the canvas what a browser would. */
  function setContextLost(element, isLost) {
    const canvas = canvasOf(element);
    canvas.getContext('2d').isContextLost = () => isLost;
    canvas.getContext('2d').clearRect(0, 0, canvas.width, canvas.height);
    canvas.dispatchEvent(new Event(isLost ? 'contextlost' : 'contextrestored'));
  }

  it('shows its poster and rests while its context is lost, and then the picture again', async () => {
    for (const script of [STILL, MOVING]) {
      const element = await scene(script, 'hide="dot"');
      element.innerHTML = POSTER;
      setContextLost(element, true);
      await expectSeen([200, 100, COLOURS.black]);
      await asleep();
      setContextLost(element, false);
      await expectSeen([200, 100, COLOURS.sky]);
      element.remove();
    }
  });

  it('fails a load that has no context to draw with, and recovers when there is one', async () => {
    const faults = {
      lost: (element, isFaulty) => setContextLost(element, isFaulty),
      refused: (element, isFaulty) =>
        isFaulty ? (canvasOf(element).getContext = () => null) : delete canvasOf(element).getContext,
    };
    for (const setFault of Object.values(faults)) {
      const element = await fixture(markup(''));
      element.innerHTML = POSTER;
      const events = [];
      for (const type of ['xl-load', 'xl-error']) element.addEventListener(type, () => events.push(type));
      setFault(element, true);
      await warningsDuring(async () => {
        const error = await failureOf(element.load(await theme(STILL)));
        expect([error.code, error.file]).to.eql(['unsupported', 'canvas']);
      });
      await expectSeen([200, 100, COLOURS.black]);
      expect(events).to.eql(['xl-error']);
      setFault(element, false);
      await expectSeen([200, 100, COLOURS.sky]);
      expect(events).to.eql(['xl-error', 'xl-load']);
      element.remove();
    }
  });

  it('leaves nothing behind, and frees its canvas', async () => {
    const zip = await theme(MOVING);
    let element;
    const left = await leftBehindBy(async () => {
      element = await fixture(markup(''));
      await element.load(zip);
      await frames(3);
      element.remove();
      await frames(2);
    });
    expect(left).to.eql([]);
    expect([canvasOf(element).width, canvasOf(element).height]).to.eql([0, 0]);
  });
});
