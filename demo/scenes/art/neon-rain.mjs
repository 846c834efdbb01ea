import { chance, dice, fade, mix, noise, Pixels, times } from './pixels.mjs';
import { FLOOR_WIDTH, gait, ground, sky, sow, sun, vignette } from './scenery.mjs';

const NEON = ['#ff4f9a', '#3fe8f0', '#ffc857', '#b77cff'];

function tower(seed, [lowest, highest], wall, haze, lights) {
  const roll = dice(seed);
  const [width, height] = [4 * Math.round(roll(5, 9)) + 2, Math.round(roll(lowest, highest))];
  const paint = (_, y) => mix(wall, haze, Math.max(0, Math.round(6 - (height - y) / 14)) / 9);
  const image = new Pixels(width, height).box(0, 20, width, height, paint).box(4, 20 - roll(2, 9), width - 10, 9, wall);
  if (seed % 2) image.line(9, 2, 9, 16, wall).dot(9, 1, '#ff5d73');
  return image.box(2, 24, width - 4, height, (x, y) => {
    const isLit = x % 4 > 1 && y % 4 === 0 && chance(seed, x / 4, y) < 0.65 * chance(seed, y);
    return isLit && lights[Math.floor(chance(seed, y / 12) * lights.length)];
  });
}

function shop(seed, frame) {
  const roll = dice(seed + 40);
  const [width, height] = [56 + 10 * (seed % 2), 52 + 14 * ((seed * 2) % 3)];
  const [neon, other] = [NEON[seed % 4], NEON[(seed + 1) % 4]];
  const image = new Pixels(width + 20, 100);
  const top = 100 - height;
  image.box(4, top, width, height, (x, y) => (y % 4 === 0 && chance(x / 4, y) < 0.4 ? '#241d45' : '#1b1638'));
  image.box(2, top - 2, width + 4, 3, '#3a2d66').box(roll(10, 36), top - 9, 11, 7, '#1b1638');
  for (let y = top + 6; y < 62; y += 14) {
    for (let x = 10; x < width - 4; x += 11) {
      const pane = roll() < 0.45 ? ['#ffcf87', '#f59a7c'][x % 2] : '#2c2858';
      image
        .box(x, y, 7, 8, pane)
        .box(x, y, 7, roll(1, 4), '#00000040')
        .box(x - 1, y + 8, 9, 1, '#3a2d66');
    }
  }
  image
    .box(9, 80, width - 24, 16, (_, y) => mix(other, '#2a1c50', 0.15 + (y - 80) / 24))
    .box(width - 11, 80, 10, 20, '#ffcf87');
  for (let x = 12; x < width - 18; x += 5) image.box(x, 96 - Math.floor(roll(2, 7)), 3, 7, '#1b1638');
  image
    .box(width - 7, 80, 1, 20, '#1b1638')
    .box(6, 73, width - 4, 6, (x, y) => (y < 78 || x % 4) && (x % 8 < 4 ? mix(neon, '#1b1638', 0.35) : '#2c2858'));

  // The sign hangs off the wall, and every other one stutters.
  const isOn = seed % 2 === 0 || ![3, 5].includes(frame);
  const tube = isOn ? neon : mix(neon, '#1b1638', 0.7);
  if (isOn) image.glow(width + 2, 54, 18, neon, 0.6);
  image.box(width - 3, 38, 11, 32, tube).box(width - 2, 39, 9, 30, '#1b1030');
  const letters = [
    '#.# #.# ### #.# #.#',
    '### #.# #.# #.# ###',
    '### .#. .#. .#. .#.',
    '### #.. ##. #.. ###',
    '.#. #.# ### #.# #.#',
  ];
  [
    [2, 3, 4],
    [3, 4, 2],
    [0, 1, 2],
    [0, 4, 2],
  ][seed % 4].forEach((letter, row) =>
    image.stamp(Pixels.of(letters[letter], { '#': mix(tube, '#ffffff', isOn ? 0.6 : 0) }), width + 1, 43 + 8 * row),
  );
  return image;
}

const lamp = new Pixels(36, 50)
  .fill((x, y) => y > 5 && Math.abs(x - 18) < y * 0.34 && fade('#ffe2a8', 0.05 * Math.ceil((56 - y) / 11)))
  .line(11, 5, 11, 50, '#0e0b22')
  .line(11, 4, 20, 3, '#0e0b22', 2)
  .box(10, 43, 3, 7, '#0e0b22')
  .glow(18, 6, 6, '#ffe2a8', 0.8)
  .box(16, 5, 5, 1, '#fff8e0');

const street = ground(40, ['#2a2152', '#201a44', '#181436', '#120f2b'], ['#33296180'], 7);
street.box(0, 40, FLOOR_WIDTH, 7, (x, y) =>
  y === 46 ? '#0e0b22' : y === 45 ? '#6653a0' : (x + y) % 16 ? '#433578' : '#33295f',
);
sow(street, 34, [0, 4], 8, (x, pick, roll) => {
  const [reach, width] = [roll(16, 33), roll(5, 14)];
  for (let down = 0; down < reach; down += 2) {
    const half = width * (0.3 + noise(down, 40, 17, x)) * 0.6;
    street.box(x - half, 48 + down, 2 * half, 1, fade(NEON[pick], 0.5 * (1 - down / reach)));
  }
});
street.box(0, 64, FLOOR_WIDTH, 1, (x) => x % 32 < 14 && '#c9bdf060');

const taxi = times(2, (frame) =>
  new Pixels(76, 17)
    .box(44, 4, 32, 13, (x, y) => Math.abs(y - 10) < 1 + (x - 44) / 6 && fade('#fff3c4', (76 - x) / 70))
    .glow(5, 9, 5, '#ff3355', 0.7)
    .stamp(
      Pixels.of(
        `.................wwww...................
         ...........hhhhhhhhhhhhhhh..............
         ..........yggggggygggggggly.............
         .........ygggggggyggggggggly............
         ........yggggggggygggggggggly...........
         .hhhhhhhyyyyyyyyyyyyyyyyyyyyyhhhhhhhhh..
         ryyyyyyyyyyyyyyssyyyyyyyssyyyyyyyyyyyyww
         ryyyyyyyyyykykykykykykykykykyyyyyyyyyyww
         sssssskkkksssssssssssssssssssskkkkssssss
         ssssskkkkkksssssssssssssssssskkkkkksssss
         .....kk${frame ? 'lk' : 'kl'}kk..................kk${frame ? 'lk' : 'kl'}kk.....
         .....kk${frame ? 'kl' : 'lk'}kk..................kk${frame ? 'kl' : 'lk'}kk.....
         ......kkkk....................kkkk......`,
        {
          y: '#f2b53c',
          h: '#ffe08a',
          s: '#b8742e',
          g: '#27306b',
          l: '#8fa4e0',
          k: '#0b0919',
          r: '#ff3355',
          w: '#fffbe0',
        },
      ),
      4,
      4,
    ),
);

const walker = gait(
  `....uuuuu.... ..uuhhuuuuu.. .uuhuuuuuuuu. uuuuuuuuuuuuu ......k...... ....kkk...... ....kff...... ....kff......
   ....cck...... ...cccf...... ...cccc...... ...cccc...... ...cccc...... ..ccccc......`,
  ['...k..k ...k...k ..k....k ..kk...kk', '....kk ....kk ....kk ....kkk'],
  { u: '#3fe8f0', h: '#d6feff', k: '#0e0b22', f: '#f2b79a', c: '#e8dff5' },
);

export const script = `# A wet street at night. The walkers pace from one lamp to the next.
background name:sky
add_sprite name:moon xscroll:1 xoffset:-90 xseparationmin:30 yseparationmin:1.3
add_sprite name:skyline_far instances:24 variations:6 xscroll:10 xoffset xseparationmin:0.7 xseparationmax:1.3
add_sprite name:skyline_near instances:18 variations:6 xscroll:24 xoffset xseparationmin:1 xseparationmax:2
add_sprite name:shop instances:9 variations:6 frames:8 duration:180 xscroll:44 xoffset xseparationmin:0.95 xseparationmax:1.45
add_sprite name:lamp instances:6 xoffset:0 xseparationmin:3.4
floor name:street ycollider:38
add_char name:walker instances:4 frames:2 duration:280 speed:0.6 type:between between:lamp
add_sprite name:taxi instances:2 frames:2 duration:80 layer:front yposition:bottom yseparationmin:0.9 xscroll:60 xanimation:70 xoffset xseparationmin:4 xseparationmax:7
add_particle name:rain instances:260 variations:2 layer:front xscroll:65 xanimation:-45 yanimation:190
screen name:vignette
x
`;

export const images = {
  sky: sky('#120c30', '#261552', '#5a2478', '#c04a8c', '#ff8f8f'),
  moon: sun(15, ['#ffe9f2', '#ffc9e0'], '#d77ad0'),
  skyline_far: times(6, (seed) => [tower(seed + 20, [90, 165], '#4d2a7d', '#c04a8c', ['#9a5cb5', '#d987c0'])]),
  skyline_near: times(6, (seed) => [
    tower(seed + 3, [80, 150], '#2a1c56', '#6e2f80', ['#ffc98a', '#62c8e8', '#f07ab0']),
  ]),
  shop: times(6, (seed) => times(8, (frame) => shop(seed, frame))),
  lamp,
  street,
  walker,
  taxi,
  rain: [6, 9].map((length) => [
    new Pixels(3, length).line(2.9, 0, 0.9, length, (_, y) => fade('#bcd0ff', (0.4 * y) / length)),
  ]),
  vignette: vignette('#07041a', 0.6),
};
