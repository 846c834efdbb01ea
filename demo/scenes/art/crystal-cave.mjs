import { chance, dice, fade, mix, noise, Pixels, shade, times, TURN } from './pixels.mjs';
import { boulder, FLOOR_WIDTH, ground, mote, sky, sow, vignette } from './scenery.mjs';

const GEMS = [
  ['#e0ffff', '#6ff0f0', '#2aa8d0', '#1f64a8'],
  ['#ffe6ff', '#f58fe8', '#b44fd6', '#6f35ad'],
];

/** A row of rock teeth that hang from the top. */
function teeth(height, count, colours, seed) {
  const image = new Pixels(FLOOR_WIDTH, height, true);
  sow(image, count, [0, 1], seed, (tipX, _, roll) => {
    const length = height * (0.3 + 0.7 * roll() ** 2);
    for (let y = 0; y < length; y++) {
      const half = 0.5 + length * 0.2 * (1 - y / length) ** 1.4 * (0.8 + 0.4 * noise(y, 200, 45, tipX));
      image.box(tipX - half, y, 2 * half, 1, (x) => shade(colours, (x - tipX + half) / (1.4 * half), Math.abs(x), y));
    }
  });
  return image.fill((x, y) => y < height * (0.1 + 0.16 * noise(x, FLOOR_WIDTH, 20, seed)) && colours.at(-1));
}

function stalagmites(...settings) {
  const hanging = teeth(...settings);
  return new Pixels(FLOOR_WIDTH, hanging.height).fill((x, y) => hanging.colourAt(x, hanging.height - 1 - y));
}

function crystals(seed, size, colours) {
  return times(6, (frame) => {
    const roll = dice(seed);
    const [middle, bottom] = [Math.round(size * 1.15), Math.round(size * 1.5)];
    const image = new Pixels(2 * middle, bottom);
    image.glow(middle, bottom - size * 0.35, size * 1.12, colours[1], 0.42 + 0.08 * Math.sin((TURN * frame) / 6));
    for (const [lean, share] of [
      [-0.4, 0.72],
      [0.42, 0.8],
      [0.03, 1.05],
      [-0.85, 0.45],
      [0.8, 0.42],
    ]) {
      const [angle, length] = [lean + roll(-0.1, 0.1), size * share];
      const half = 1.5 + length * 0.11;
      image.fill((x, y) => {
        const [right, up] = [x - middle - lean * size * 0.14, bottom - y];
        const along = right * Math.sin(angle) + up * Math.cos(angle);
        const across = (right * Math.cos(angle) - up * Math.sin(angle)) / half;
        if (along < -2 || Math.abs(across) > Math.min(1, (length - along) / (1.6 * half))) return undefined;
        const facet = across < -0.35 ? 1 : across < 0.4 ? 2 : 3;
        return colours[facet - Number(along > length - 1.8 * half || Math.abs(across + 0.35) < 0.1)];
      });
    }
    return image;
  });
}

function mushroom(height, colour) {
  const radius = height * 0.5;
  const image = new Pixels(2 * height + 8, 2 * height);
  const [x, y] = [height + 4, height + radius * 0.6];
  return image
    .glow(x, y, height, colour, 0.4)
    .line(x, y, x - 1, 2 * height, '#cfd6f0', 2)
    .oval(
      x,
      y,
      radius,
      radius * 0.75,
      (column, row, _, v) =>
        v < 0.1 && (chance(column / 2, row / 2) < 0.16 ? '#fffbe6' : mix(colour, '#7a2f5c', (v + 1) * 0.35)),
    );
}

const slime = times(4, (frame) => {
  const squash = [0, 1, 0, -1][frame];
  return new Pixels(16, 12)
    .oval(8, 8 + squash / 2, 6.5 + squash, 6 - squash, (x, y, u, v) =>
      shade(['#d6ffb0', '#7fe88a', '#3fb583'], 0.5 + 0.25 * u + 0.5 * v, x, y),
    )
    .box(9, 6 + squash, 1, 2, '#14233d')
    .box(12, 6 + squash, 1, 2, '#14233d');
});

const rock = ground(42, ['#5a4f94', '#3d356f', '#2a2554', '#1c193d'], ['#6a5fa880', '#15122f'], 31);
sow(rock, 6, [56, 68], 9, (x, y, roll) =>
  rock.oval(x, y, roll(22, 44), roll(3, 6), (column, row, _, v) =>
    v < -0.6 ? '#15122f' : chance(column / 6, row) < 0.2 ? '#8ff5f0' : mix('#2aa8d0', '#1f4f90', (v + 1) / 2),
  ),
);
sow(rock, 40, [44, 78], 10, (x, y) => rock.dot(x, y, GEMS[x % 2][1]));

export const script = `# Deep underground. Rock hangs from the top, and slimes leap along a sine curve.
background name:gloom
add_sprite name:roof_far yposition:top ydirection:-1 xscroll:10 xoffset
add_sprite name:spires_far xscroll:10 xoffset
add_sprite name:roof_near yposition:top ydirection:-1 xscroll:24 xoffset
add_sprite name:spires_near xscroll:24 xoffset
add_sprite name:bat instances:4 frames:2 duration:140 xscroll:34 xanimation:-24 xoffset xseparationmin:2 xseparationmax:22 yseparationmin:12 yseparationmax:20
add_sprite name:crystal instances:9 variations:4 frames:6 duration:260 xscroll:44 xoffset xseparationmin:0.55 xseparationmax:1.2
add_sprite name:mushroom instances:12 variations:3 xoffset xseparationmin:0.4 xseparationmax:3.4
floor name:rock ycollider:39
ceiling name:roof
add_char name:slime instances:4 frames:4 duration:150 speed:1.3 type:sine
add_sprite name:rubble instances:6 variations:2 layer:front yposition:bottom xscroll:80 xoffset xseparationmin:1 xseparationmax:4
add_particle name:spore instances:50 variations:2 frames:6 duration:240 layer:front xscroll:60 xanimation:3 yanimation:-4
screen name:vignette
x
`;

export const images = {
  gloom: sky('#17143a', '#27286a', '#33509a', '#3f86b5', '#3f86b5'),
  roof_far: teeth(140, 36, ['#2f3d86', '#293273'], 1),
  spires_far: stalagmites(125, 34, ['#3a66a8', '#315595'], 2),
  roof_near: teeth(100, 28, ['#35357d', '#25235c', '#1e1b4b'], 3),
  spires_near: stalagmites(88, 22, ['#3c4a94', '#2c3375', '#252860'], 4),
  bat: [
    'o.........o oo..o.o..oo .ooooooooo. ..o.ooo.o.. .....o.....',
    '........... ....o.o.... ..ooooooo.. .ooo.o.ooo. oo.......oo',
  ].map((rows) => Pixels.of(rows, { o: '#120f2b' })),
  crystal: [30, 54, 62, 26].map((size, index) => crystals(index, size, GEMS[index % 2])),
  mushroom: [10, 14, 19].map((height) => [mushroom(height, '#ffb35c')]),
  rock,
  roof: teeth(56, 44, ['#2e2763', '#181436', '#110e28'], 5).rim(0, 1, fade('#6ff0f0', 0.25)),
  slime,
  rubble: [44, 64].map((width) => [boulder(width, width, ['#2e2763', '#181436', '#0d0b20'])]),
  spore: GEMS.map((colours) => mote(colours[1])),
  vignette: vignette('#07051a', 0.7),
};
