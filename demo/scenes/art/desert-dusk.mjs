import { chance, dice, mix, noise, Pixels, shade, times, TURN } from './pixels.mjs';
import { bird, boulder, cloud, FLOOR_WIDTH, grass, ground, hills, sky, sow, sun, vignette } from './scenery.mjs';

/** Flat-topped rocks, each given as [middle, half its width, height]. */
function mesas(height, rocks, colours, haze) {
  const image = new Pixels(FLOOR_WIDTH, height, true);
  for (const [middle, half, tall] of rocks) {
    for (let down = 0; down < tall; down++) {
      const y = height - tall + down;
      const scree = Math.max(0, down - tall * 0.5);
      const reach = (side) => half + Math.min(down, 3) + down * 0.06 + scree * 1.3 + 3 * chance(middle, side, down / 7);
      image.box(middle - reach(0), y, reach(0) + reach(1), 1, (x) => {
        const across = (x - middle + reach(0)) / (reach(0) + reach(1));
        const flute = scree ? 0.25 * chance(y / 3) : 0.4 * noise(x, FLOOR_WIDTH, 170, middle);
        return mix(
          shade(colours, across * 0.9 + flute, Math.abs(x), y),
          haze,
          shade([0, 0, 0.12, 0.26, 0.42], y / height, Math.abs(x), y),
        );
      });
    }
  }
  return image;
}

function saguaro(height, seed) {
  const roll = dice(seed);
  const image = new Pixels(30, height);
  const limb = (x, top, bottom, radius) => {
    const paint = (column) =>
      ['#4f6b4a', '#2f4a45', '#3a5647', '#24363d'][
        Math.min(3, Math.max(0, Math.floor(((column - x + radius) * 2) / radius)))
      ];
    image
      .oval(x, top + radius, radius, radius, paint)
      .box(x - radius, top + radius, 2 * radius, bottom - top - radius, paint);
  };
  for (const side of [-1, 1]) {
    const elbow = Math.round(height * roll(0.42, 0.68));
    image.line(15, elbow + 1, 15 + side * 8, elbow, '#2f4a45', 4);
    limb(15 + side * 9, elbow - Math.round(height * roll(0.2, 0.32)), elbow + 1, 2);
  }
  limb(15, 0, height, 3);
  return image.rim(-1, 0, '#f2a05ca0');
}

function balloon(radius, stripes) {
  const image = new Pixels(2 * radius + 2, 3 * radius + 2);
  const middle = radius + 1;
  image.box(0, 0, image.width, radius * 2.35, (x, y) => {
    const v = (y + 0.5) / radius - 1;
    const half = radius * (v < 0.55 ? Math.sqrt(1 - v * v) : 0.835 - (v - 0.55) * 0.75);
    const u = (x + 0.5 - middle) / half;
    return (
      Math.abs(u) <= 1 &&
      mix(stripes[Math.floor(Math.asin(u) * 2.2 + 8.5) % 2], '#4a2456', shade([0, 0.15, 0.4], (u + 1) / 2, x, y))
    );
  });
  return image.dot(middle - 1, radius * 2.35 + 1, '#fff0a0').box(middle - 2, radius * 2.35 + 2, 4, 3, '#4a2a35');
}

const tumbleweed = times(6, (frame) => {
  const roll = dice(9);
  const image = new Pixels(14, 14);
  for (let twig = 0; twig < 20; twig++) {
    const from = roll(0, TURN) + (TURN * frame) / 6;
    const to = from + roll(0.8, 2.4);
    image.line(
      7 + 6.4 * Math.cos(from),
      7 + 6.4 * Math.sin(from),
      7 + 6.4 * Math.cos(to),
      7 + 6.4 * Math.sin(to),
      twig % 3 ? '#6b3a35' : '#f0bb7a',
    );
  }
  return image;
});

const sand = ground(36, ['#e8935a', '#c96f4f', '#a1524c', '#763c4c', '#522c48'], ['#f5b07070', '#5c304860'], 51);
sow(sand, 36, [48, 76], 1, (x, y) =>
  sand.stamp(Pixels.of('.ho... hoosss', { h: '#f5b070', o: '#763c4c', s: '#3d214060' }), x, y),
);

export const script = `# Sunset over the mesas, with tumbleweed that bounces by.
background name:sky
add_sprite name:sun xscroll:1 xoffset:-30 xseparationmin:20 yseparationmin:-0.16 yseparationmax:-0.16
add_sprite name:cloud instances:6 variations:4 xscroll:4 xanimation:1.5 xoffset xseparationmin:1 xseparationmax:2.4 yseparationmin:4.5 yseparationmax:9
add_sprite name:mesas_far xscroll:8 xoffset:0
add_sprite name:balloon instances:4 variations:3 xscroll:14 xanimation:2.5 xoffset:-60 xseparationmin:4 xseparationmax:9 yseparationmin:2.6 yseparationmax:4
add_sprite name:mesas_near xscroll:19 xoffset:0
add_sprite name:hawk instances:2 frames:4 duration:260 xscroll:25 xanimation:-8 xoffset:-200 xseparationmin:4 xseparationmax:60 yseparationmin:26 yseparationmax:34
add_sprite name:dunes xscroll:32 xoffset
add_sprite name:saguaro instances:8 variations:3 xscroll:47 xoffset xseparationmin:1.2 xseparationmax:5.5
add_sprite name:boulder instances:6 variations:2 xoffset xseparationmin:2 xseparationmax:8
floor name:sand ycollider:33
add_char name:tumbleweed instances:3 frames:6 duration:90 speed:2 type:sine
add_sprite name:scrub instances:10 variations:2 frames:4 duration:300 layer:front yposition:bottom xscroll:75 xoffset xseparationmin:0.5 xseparationmax:4.5
add_particle name:dust instances:30 layer:front xscroll:60 xanimation:26 yanimation:-1
screen name:vignette
x
`;

export const images = {
  sky: sky('#33246b', '#7a3580', '#d9527a', '#ff8f5c', '#ffcf70', '#ffcf70'),
  sun: sun(38, ['#fffbe0', '#fff3bd', '#ffeaa3', '#ffe28f'], '#ffd98a'),
  cloud: times(4, (index) => [cloud(index + 11, ['#8f3f87', '#c9527f', '#ff9a70'])]),
  mesas_far: mesas(
    56,
    [
      [30, 30, 44],
      [134, 16, 26],
      [240, 22, 34],
      [330, 44, 52],
      [450, 14, 42],
      [560, 38, 40],
    ],
    ['#e07a6b', '#c9646e'],
    '#ffb070',
  ),
  balloon: [
    balloon(7, ['#fff0d0', '#f2545b']),
    balloon(11, ['#ffd166', '#2aa5a8']),
    balloon(9, ['#fff0d0', '#7a5cd6']),
  ].map((image) => [image]),
  mesas_near: mesas(
    100,
    [
      [66, 14, 66],
      [40, 20, 92],
      [386, 16, 72],
      [420, 30, 98],
      [590, 12, 62],
    ],
    ['#e0784f', '#a8474f', '#86384f', '#6b2f52'],
    '#d9705c',
  ),
  hawk: bird('#3d1f45'),
  dunes: hills({ height: 24, low: 5, high: 22, colours: ['#b85450', '#a1484f'], seed: 6, knots: 8 }).rim(
    0,
    -1,
    '#ffab66',
  ),
  saguaro: [38, 52, 68].map((height) => [saguaro(height, height)]),
  boulder: [18, 30].map((width) => [boulder(width, width, ['#f5a866', '#b85a4c', '#763c4c', '#522c48'])]),
  sand,
  tumbleweed,
  scrub: [15, 23].map((height) => grass(height, height, ['#2e1a38', '#42233f'])),
  dust: Pixels.of('oo', { o: '#ffd9a050' }),
  vignette: vignette('#24103d', 0.4),
};
