import { chance, dice, mix, Pixels, times, TURN } from './pixels.mjs';
import { branch, cloud, clump, FLOOR_WIDTH, grass, ground, hills, peak, sky, sow } from './scenery.mjs';

const BLOSSOM = ['#fff0f3', '#ffcbdb', '#f7a1c0', '#d97aa8'];

function cherry(seed, length) {
  const roll = dice(seed);
  const image = new Pixels(Math.round(length * 5.6), Math.round(length * 4.3));
  const trunk = { x: image.width / 2, y: image.height, angle: roll(-0.15, 0.15), length, thickness: 5, spread: 0.72 };
  const tips = branch(image, { ...trunk, colour: '#54384a', roll });
  image.rim(-1, 0, '#86606a');
  for (const [x, y] of tips.sort((a, b) => b[1] - a[1])) clump(image, x, y, length * roll(0.36, 0.5), BLOSSOM, roll);
  return image;
}

function pagoda() {
  const image = new Pixels(60, 104).line(30, 0, 30, 18, '#e0b05c');
  for (const y of [4, 7, 10]) image.box(29, y, 3, 1, '#e0b05c');
  for (let storey = 3; storey >= 0; storey--) {
    const [top, half] = [15 + 21 * storey, 8 + 3 * storey];
    image.box(30 - half, top + 8, 2 * half + 1, 20, (x, y) => {
      const isPanel = Math.abs(x - 30) % 6 > 1 && Math.abs(x - 30) < half - 1 && y > top + 12 && y < top + 18;
      return mix(isPanel ? '#ffeccf' : '#dd5f55', '#5c4a7a', y < top + 12 ? 0.5 : x > 33 ? 0.25 : 0);
    });
    image.box(20 - half, top, 2 * half + 21, 10, (x, y) => {
      const out = Math.abs(x - 30) / (half + 10);
      const eave = top + 9 - 4 * out ** 5;
      return (
        y <= eave &&
        y >= Math.min(top + 8 * out ** 0.8, eave - 1.5) &&
        (y > eave - 1 ? '#3f4468' : x % 2 ? '#5f7394' : '#7489a8')
      );
    });
  }
  return image;
}

const lanterns = times(4, (frame) => {
  const image = new Pixels(168, 44);
  const sag = (x) => 2 + 16 * Math.sin((Math.PI * x) / 168);
  times(168, (x) => image.dot(x, sag(x), '#54384a'));
  [21, 63, 105, 147].forEach((hook, index) => {
    const [x, y] = [hook + Math.round(0.8 * Math.sin((TURN * frame) / 4 + index)), Math.floor(sag(hook)) + 9];
    const paper = index % 2 ? '#fff3dc' : '#f2605c';
    image
      .line(hook, y - 9, x, y - 5, '#54384a')
      .oval(x + 0.5, y, 5, 5.5, (_, row, u) => mix(paper, '#b0405a', (row % 2) * 0.12 + (u > 0.4) * 0.25));
    image
      .box(x - 2, y - 6, 5, 1, '#54384a')
      .box(x - 2, y + 5, 5, 1, '#54384a')
      .line(x, y + 6, x, y + 9, '#e0b05c');
  });
  return image;
});

const garden = ground(44, ['#b9dc8a', '#8fc57d', '#6aab78', '#6aab78'], ['#d3eba0', '#5c9c72'], 61);
const bank = (x) => 57 + 3 * Math.sin((TURN * x * 3) / FLOOR_WIDTH) + 1.5 * Math.sin((TURN * x * 8) / FLOOR_WIDTH);
garden.fill((x, y) => {
  const depth = y - bank(x);
  if (depth < 2) return depth > 0 && '#4a7f70';
  const ripple = y % 2 && chance((x + 5 * y) / 12, y);
  return ripple > 0.86
    ? '#e3f6fa'
    : ripple > 0.7
      ? '#e8c4dc'
      : mix('#6aaec4', '#9fd3e8', Math.min(Math.floor(depth / 4) / 4, 1));
});
sow(garden, 300, [35, 38], 1, (x, y, roll) => garden.line(x, y + 1, x, y - roll(0, 2), '#b9dc8a'));
sow(garden, 240, [38, 54], 2, (x, y) => garden.box(x, y, 1 + (x % 2), 1, BLOSSOM[x % 3]));
sow(garden, 14, [66, 77], 3, (x, y) =>
  garden
    .oval(x, y, 5, 1.6, '#4f9c72')
    .stamp(Pixels.of(x % 2 ? 'p.w.p .pwp.' : '.', { p: BLOSSOM[2], w: BLOSSOM[0] }), x - 2, y - 2),
);

const rabbit = [
  '......w.w.. ......wpw.. ......wpw.. ......wwww. ..wwwwwwkwp wwwwwwwwww. wwwwwwwws.. .swwwwss... .sss..ss...',
  '....ww.w... .....wpww.. ......wwww. ..wwwwwwkwp wwwwwwwwww. wwwwwwwws.. .swwssssss. ss.......s. s..........',
].map((rows) => Pixels.of(rows, { w: '#ffffff', s: '#cfc8e0', p: '#f7a1c0', k: '#3b2433' }));

const koi = ['o...wwoo.. .oowwooowo o...wwoo..', '....wwoo.. ooowwooowo ....wwoo..'].map((rows) =>
  Pixels.of(rows, { o: '#f57f45d0', w: '#fffaf0d0' }),
);

export const script = `# A spring garden. The lanterns hang from the top, and the koi swim along the bottom.
background name:sky
add_sprite name:cloud instances:6 variations:4 xscroll:3 xanimation:2 xoffset xseparationmin:1 xseparationmax:2.4 yseparationmin:3 yseparationmax:8
add_sprite name:mountain xscroll:6 xoffset:40 xseparationmin:3
add_sprite name:hills xscroll:15 xoffset
add_sprite name:pagoda xscroll:26 xoffset:-150 xseparationmin:9 yseparationmin:0.06
add_sprite name:orchard xscroll:26 xoffset
add_sprite name:cherry instances:5 variations:3 xscroll:46 xoffset:30 xseparationmin:1 xseparationmax:1.7
floor name:garden ycollider:41
add_char name:rabbit instances:3 frames:2 duration:260 speed:1.4 type:sine
add_sprite name:koi instances:5 frames:2 duration:300 layer:front yposition:bottom yseparationmin:1 yseparationmax:4 xanimation:7 xoffset xseparationmin:3 xseparationmax:20
add_sprite name:iris instances:7 variations:2 frames:4 duration:340 layer:front yposition:bottom xscroll:72 xoffset xseparationmin:0.6 xseparationmax:6
add_sprite name:lanterns frames:4 duration:420 layer:front yposition:top ydirection:-1 xscroll:66 xoffset
add_particle name:petal instances:90 variations:2 frames:4 duration:210 layer:front xscroll:60 xanimation:14 yanimation:11
x
`;

export const images = {
  sky: sky('#6db4e8', '#9fd0f2', '#d9e6f7', '#ffe6e8', '#ffe6e8'),
  cloud: times(4, (index) => [cloud(index + 21, ['#ffffff', '#f7f3fc', '#dcdff5'])]),
  mountain: peak(new Pixels(520, 150), {
    x: 260,
    height: 156,
    slope: 1.45,
    rock: ['#98a8db', '#7f8ec9'],
    snow: ['#ffffff', '#cfd8f5'],
    snowDepth: 0.36,
    haze: '#e8dcee',
    seed: 4,
  }),
  hills: hills({ height: 50, low: 20, high: 48, colours: ['#93bcc2', '#a5c9c6', '#bcd6cc'], seed: 23 }),
  pagoda: pagoda(),
  orchard: hills({
    ...{ height: 44, low: 7, high: 20, colours: ['#86b894', '#93c296'], seed: 27, spacing: 13 },
    plant: (image, x, y, roll) =>
      clump(
        image,
        x,
        y - 3,
        roll(5, 10),
        roll() < 0.55 ? ['#fbe0ea', '#f0c0d6', '#dba6c6'] : ['#9cc9a3', '#7fb399', '#6c9f94'],
        roll,
      ),
  }),
  cherry: [
    [2, 17],
    [5, 21],
    [7, 24],
  ].map(([seed, length]) => [cherry(seed, length)]),
  garden,
  rabbit,
  koi,
  iris: ['#8f6fe0', ''].map((flower, index) => grass(index + 5, 24, ['#2f6b5c', '#4a8f68'], flower)),
  lanterns,
  petal: [0, 2].map((tint) =>
    ['oo. .oo', '.o. .o.', '.oo oo.', '... ooo'].map((rows) => Pixels.of(rows, { o: BLOSSOM[tint] })),
  ),
};
