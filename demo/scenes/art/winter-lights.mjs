import { dice, fade, mix, noise, Pixels, times, TURN } from './pixels.mjs';
import { FLOOR_WIDTH, forestOf, gait, ground, hills, mountains, pine, sky, sow, twinkle } from './scenery.mjs';

const SNOW = ['#eef6ff', '#a9c0ea'];
const LAMPLIGHT = '#ffc96b';

function aurora(seed, low, high) {
  return new Pixels(FLOOR_WIDTH, 120).fill((x, y) => {
    const above = 72 + 40 * noise(x, FLOOR_WIDTH, 7, seed) + 6 * noise(x, FLOOR_WIDTH, 24, seed) - y;
    const reach = 38 + 30 * noise(x - (x % 2), FLOOR_WIDTH, 110, seed);
    const level = Math.round(10 * (above < 0 ? 1 + above / 4 : 1 - above / reach)) / 10;
    const strength = 0.2 + 0.55 * noise(x - (x % 4), FLOOR_WIDTH, 6, seed + 1);
    return level > 0 && fade(mix(high, low, above < 0 ? 1 : level), strength * level ** 1.5);
  });
}

function cabin(width, wallHeight, wall) {
  return times(6, (frame) => {
    const image = new Pixels(width + 24, 84);
    const [middle, eaves] = [image.width / 2, 84 - wallHeight];
    const roofAt = (x) => eaves - (width / 2 - Math.abs(x + 0.5 - middle)) * 0.8;
    const chimney = Math.round(middle + width * 0.22);
    for (let puff = 0; puff < 4; puff++) {
      const age = (puff + frame / 6) / 4;
      image.oval(
        chimney + 2 + 9 * age ** 2,
        roofAt(chimney) - 12 - 22 * age,
        2 + 3 * age,
        1.5 + 2.5 * age,
        fade('#dbe6ff', 0.5 * (1 - age)),
      );
    }
    image.box(chimney, roofAt(chimney) - 9, 5, 12, '#4a3550').box(chimney - 1, roofAt(chimney) - 10, 7, 2, SNOW[0]);
    image.box(
      12,
      0,
      width,
      84,
      (x, y) => y > roofAt(x) && mix(wall, '#1a1638', y < roofAt(x) + 5 ? 0.6 : y % 4 ? 0.1 : 0.35),
    );
    image.box(7, 0, width + 10, 84, (x, y) => {
      const depth = y - roofAt(x);
      return depth > -5 && depth < 1.5 && (depth > 0.2 ? '#2b2244' : SNOW[Number(x > middle && depth > -3.5)]);
    });
    for (const [x, y] of [
      [17, 67],
      [width - 1, 67],
      [middle - 4, eaves - 6],
    ]) {
      image
        .glow(x + 4, y + 4, 12, LAMPLIGHT, 0.55)
        .box(x, y, 7, 7, (column, row) => (column === x + 3 || row === y + 3 ? '#7a4432' : '#ffe3a0'));
      image.box(x - 1, y + 7, 9, 1, SNOW[0]);
    }
    return image.box(middle - 4, 69, 8, 15, '#33223a').dot(middle + 2, 76, LAMPLIGHT);
  });
}

const snowman = Pixels.of(
  `...kkk... ...kkk... ..kkkkk.. ..wwwws.. ..wkwks.. ..wwoos.. ..rrrrr.. .wwwwrss. wwwkwrwss wwwwwwwss wwwkwwsss .wwwwsss. .wwwssss.`,
  { w: SNOW[0], s: SNOW[1], k: '#1a1638', o: '#ff8a3d', r: '#e04a5a' },
);

const snowfield = ground(36, ['#e3eeff', '#c2d5f7', '#9db4e6', '#7c92d1', '#6376b8'], ['#eef6ff80'], 41);
sow(snowfield, 40, [44, 46], 1, (x, y, roll) => snowfield.oval(x, y, roll(8, 22), roll(1.5, 3.5), '#e3eeff'));
sow(snowfield, 70, [50, 78], 2, (x, y) => snowfield.dot(x, y, '#ffffff'));

const child = gait(
  '....w... ...rrr.. ..rrrrr. ..wwwww. ..hffkf. ..hffff. yyyyyyy. y.bbbb.. ..bbbbr. ..bbbb..',
  ['..k..k.. .kk..kk.', '...kk... ...kkk..'],
  { w: '#ffffff', r: '#e04a5a', h: '#6b3f2e', f: '#ffd0b0', k: '#1a1638', y: '#ffc94a', b: '#2f8f9d' },
);

const roll = dice(3);
const forest = hills({
  height: 62,
  low: 10,
  high: 36,
  colours: ['#4a5fa3', '#5a70b5', '#6c83c4'],
  seed: 17,
  plant: forestOf('#1f2f63', 12, 26),
  spacing: 5,
});
sow(forest, 14, [44, 56], 4, (x, y) => forest.glow(x, y, 4, LAMPLIGHT, roll(0.5, 0.9)).dot(x, y, '#ffe3a0'));

export const script = `# A village under the northern lights: two curtains that drift past each other.
background name:night
add_particle name:star instances:130 frames:6 duration:420 xscroll:1
add_sprite name:aurora_violet xscroll:3 xanimation:-3 xoffset yseparationmin:0.85
add_sprite name:aurora_green xscroll:4 xanimation:4 xoffset yseparationmin:0.62
add_sprite name:fells xscroll:9 xoffset
add_sprite name:forest xscroll:22 xoffset
add_sprite name:spruce instances:18 variations:3 xscroll:40 xoffset xseparationmin:0.5 xseparationmax:2.6
add_sprite name:cabin instances:5 variations:3 frames:6 duration:200 xoffset:-10 xseparationmin:1.4 xseparationmax:2.4
add_sprite name:snowman instances:3 xoffset:-95 xseparationmin:22 xseparationmax:30
floor name:snowfield ycollider:34
add_char name:child instances:4 frames:2 duration:220 speed:0.7 type:between between:cabin
add_particle name:snow instances:170 layer:front xscroll:55 xanimation:-5 yanimation:13
add_particle name:flake instances:36 frames:4 duration:300 layer:front xscroll:85 xanimation:-10 yanimation:24
x
`;

export const images = {
  night: sky('#090d2b', '#111c4a', '#1b3670', '#2f6494', '#2f6494'),
  star: twinkle('#e6f0ff'),
  aurora_violet: aurora(8, '#b56bff', '#4a4fe0'),
  aurora_green: aurora(3, '#5cffb8', '#2a9fd6'),
  fells: mountains({
    height: 96,
    count: 8,
    seed: 30,
    slope: 1.5,
    rock: ['#41589c', '#2b3b7a'],
    snow: ['#b5d6f0', '#6a83c4'],
    snowDepth: 0.45,
    haze: '#35529a',
  }),
  forest,
  spruce: [40, 54, 70].map((height) => [
    pine(height, ['#1f4a5e', '#173350', '#11223f'], { snow: ['#d5e5ff', '#8ea6dc'] }),
  ]),
  cabin: [cabin(42, 22, '#b8443f'), cabin(50, 28, '#3f7a8f'), cabin(46, 24, '#c98a45')],
  snowman,
  snowfield,
  child,
  snow: Pixels.of('o', { o: '#eef6ffb0' }),
  flake: times(4, (frame) => new Pixels(4, 2).box(1 + Math.round(Math.sin((TURN * frame) / 4)), 0, 2, 2, '#ffffffe0')),
};
