import { expect } from '@open-wc/testing';
import { stageTheme } from '../../../src/elements/scene/simulation.js';
import { parseTheme } from '../../../src/formats/theme/script.js';
import { between, fc, forAll } from '../../support/property.js';

const FLOOR = 'floor name:ground ycollider:30\n';
const range = (length) => Array.from({ length }, (_, index) => index);

/** Returns a function from a view to what is painted. The floor is 672×80, and all else 20×10. */
function play(script, seed = 'seed') {
  const actors = parseTheme(script).elements.map((element) => {
    const [width, height] = element.command === 'floor' ? [672, 80] : [20, 10];
    const picture = (variation, frame) => ({ image: { name: element.name, variation, frame }, width, height });
    return {
      ...element,
      pictures: range(element.variations).map((v) => range(element.frames).map((f) => picture(v, f))),
    };
  });
  const tracks = stageTheme(actors, seed);
  return (name, view) => {
    const painted = [];
    const place = ({ image }, x, y, isMirrored) => painted.push({ ...image, x, y, isMirrored }) < 1e5;
    for (const track of tracks)
      track.paint({ width: 400, height: 240, timeMs: 0, pan: -1, ...view }, { place, stretch: place });
    return painted.filter((each) => !name || each.name === name);
  };
}
const xs = (painted) => painted.map(({ x }) => x + 0);
const anyView = fc.record({ width: between(50, 3000), pan: between(-1, 1), timeMs: between(0, 1e7) });

function expectCovered(painted, pictureWidth, viewWidth) {
  let reach = 0;
  for (const x of xs(painted).sort((a, b) => a - b)) if (x <= reach + 1e-6) reach = Math.max(reach, x + pictureWidth);
  expect(reach).to.be.at.least(viewWidth - 1e-6);
}

describe('the simulation of a theme', () => {
  it('paints in the published order, and in script order within a layer', () => {
    const lines = ['background name:a', 'add_particle name:b', 'add_sprite name:c', 'floor name:e', 'ceiling name:f'];
    lines.push('add_char name:g', 'add_sprite name:h layer:front', 'add_particle name:i layer:front', 'screen name:j');
    const painted = play([...lines.reverse(), 'add_sprite name:d'].join('\n'))();
    expect([...new Set(painted.map(({ name }) => name))].join('')).to.equal('abcdefghij');
  });

  it('pans from one end of the floor to the other', () => {
    const at = play(FLOOR);
    expect([-1, 0, 1].map((pan) => xs(at('ground', { pan })))).to.eql([[0], [-136], [-272]]);
    expect(at('ground')[0].y).to.equal(160);
  });

  it('leaves no gap beside the floor, the ceiling or a tiled row', () => {
    forAll(anyView, between(-100, 200), between(-50, 50), (view, xscroll, drift) => {
      const at = play(
        `${FLOOR}ceiling name:top\nadd_sprite name:row instances:3 xoffset xscroll:${xscroll} xanimation:${drift}`,
      );
      expectCovered(at('ground', view), 672, view.width);
      expectCovered(at('top', view), 20, view.width);
      expectCovered(at('row', view), 20, view.width);
    });
  });

  it('moves a layer by xscroll / 50 of the floor', () => {
    for (const [xscroll, x] of [
      [0, 0],
      [25, -68],
      [50, -136],
      [100, -272],
    ]) {
      expect(xs(play(`${FLOOR}add_sprite name:a xscroll:${xscroll}`)('a', { pan: 0 }))).to.eql([x]);
    }
  });

  describe('sprites', () => {
    it('are joined by default, and otherwise spaced in widths', () => {
      expect(xs(play('add_sprite name:a instances:3')('a'))).to.eql([0, 20, 40]);
      const spaced = xs(
        play('add_sprite name:a instances:200 xseparationmin:2 xseparationmax:4')('a', { width: 1e5, pan: 0 }),
      );
      const gaps = spaced.slice(1).map((x, index) => x - spaced[index]);
      expect(Math.min(...gaps)).to.be.within(40, 42);
      expect(Math.max(...gaps)).to.be.within(78, 80);
    });

    it('stand on or hang from their line, offset in heights', () => {
      const tops = {
        '': 200,
        'ydirection:-1': 210,
        'yposition:bottom': 230,
        'yposition:top ydirection:-1': 0,
        'yseparationmin:2 yseparationmax:2': 180,
        'yposition:top ydirection:-1 yseparationmin:3 yseparationmax:3': 30,
      };
      for (const [keys, y] of Object.entries(tops))
        expect(play(`${FLOOR}add_sprite name:a ${keys}`)('a')[0].y, keys).to.equal(y);
      expect(play('floor name:f\nadd_sprite name:a')('a')[0].y, 'with no ycollider').to.equal(150);
    });

    it('start xoffset to the left, and repeat', () => {
      expect(xs(play('add_sprite name:a xoffset:5 xseparationmin:10')('a'))).to.eql([-5, 195, 395]);
    });

    it('drift in pixels a second, and come round again', () => {
      const at = play(`${FLOOR}add_sprite name:a xanimation:10`);
      expect([2000, 69200].map((timeMs) => xs(at('a', { timeMs })))).to.eql([[20], [20]]);
    });

    it('show each frame for its duration, and use every variation', () => {
      const at = play('add_sprite name:a instances:20 variations:3 frames:3 duration:250');
      expect([0, 249, 250, 500, 750].map((timeMs) => at('a', { timeMs })[5].frame)).to.eql([0, 0, 1, 2, 0]);
      expect(new Set(at('a').map(({ variation }) => variation))).to.have.keys(0, 1, 2);
    });
  });

  describe('characters', () => {
    const path = (script) => {
      const at = play(FLOOR + script);
      return range(2000).map((step) => at('cat', { timeMs: 50 * step })[0]);
    };

    it('walk the floor at 20 px a second for each unit of speed, turn at its ends and face their way', () => {
      const steps = path('add_char name:cat speed:2');
      expect(Math.min(...xs(steps))).to.be.within(0, 2);
      expect(Math.max(...xs(steps))).to.be.within(650, 652);
      steps.slice(1).forEach(({ x, y, isMirrored }, index) => {
        expect(y).to.equal(200);
        if (isMirrored === steps[index].isMirrored) expect(x - steps[index].x).to.be.closeTo(isMirrored ? -2 : 2, 1e-6);
      });
    });

    it('leap one and a half heights', () => {
      const tops = path('add_char name:cat type:sine').map(({ y }) => y);
      expect(Math.min(...tops)).to.be.closeTo(185, 0.1);
      expect(Math.max(...tops)).to.be.within(199.5, 200);
    });

    it('walk between neighbouring sprites, one gap each', () => {
      const script =
        'add_sprite name:post instances:3 xseparationmin:5\nadd_char name:cat instances:2 type:between between:post';
      const at = play(FLOOR + script);
      for (const index of [0, 1]) {
        const walk = range(400).map((step) => at('cat', { timeMs: 50 * step })[index].x);
        expect(Math.min(...walk)).to.be.within(100 * index, 100 * index + 1);
        expect(Math.max(...walk)).to.be.within(100 * index + 99, 100 * index + 100);
      }
    });
  });

  it('drifts particles, and wraps them only out of sight', () => {
    const at = play(`${FLOOR}add_particle name:a instances:30 xanimation:-10 yanimation:20`);
    forAll(between(0, 1e7), (timeMs) => {
      const later = at('a', { timeMs: timeMs + 100 });
      at('a', { timeMs }).forEach(({ x, y }, index) => {
        expect(later[index].x).to.be.closeTo(x - 1 < -20 ? x - 1 + 692 : x - 1, 1e-6);
        expect(later[index].y).to.be.closeTo(y + 2 >= 240 ? y + 2 - 250 : y + 2, 1e-6);
      });
    });
  });

  describe('with a seed', () => {
    const script = `${FLOOR}add_particle name:a instances:5 yanimation:9\nadd_char name:b instances:3 frames:2 type:sine`;

    it('depends on the moment alone, and not on the frames before it', () => {
      forAll(fc.string(), fc.array(anyView), anyView, (seed, earlier, view) => {
        const played = play(script, seed);
        for (const each of earlier) played('', each);
        expect(played('', view)).to.eql(play(script, seed)('', view));
      });
    });

    it('differs from seed to seed', () => {
      expect(new Set(range(200).map((seed) => play(script, String(seed))('a')[0].x)).size).to.equal(200);
    });

    it('does not reshuffle other lines when one is added', () => {
      expect(play(`add_particle name:z instances:9\n${script}`)('a')).to.eql(play(script)('a'));
    });
  });
});
