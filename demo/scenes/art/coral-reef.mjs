import { chance, dice, fade, noise, Pixels, shade, times, TURN } from './pixels.mjs';
import { boulder, branch, clump, FLOOR_WIDTH, gait, grass, ground, hills, sky, sow } from './scenery.mjs';

function kelp(height, colours) {
  return times(8, (frame) => {
    const image = new Pixels(30, height);
    for (let up = 0; up < height - 4; up++) {
      const x = 15 + Math.sin(up / 13 - (TURN * frame) / 8) * Math.min(up / 14, 3.5);
      const side = up % 10 ? 1 : -1;
      if (up % 5 === 0) image.line(x, height - up, x + side * 5, height - up - 4, colours[side > 0 ? 1 : 0], 2);
      image.box(x, height - 1 - up, 2, 1, colours[2]);
    }
    return image;
  });
}

function staghorn(seed, colour, tip) {
  const image = new Pixels(48, 42);
  for (const angle of [-0.5, 0.45, 0]) {
    const tips = branch(image, {
      x: 24,
      y: 42,
      angle,
      length: angle ? 10 : 13,
      thickness: 4,
      colour,
      roll: dice(seed + 9 * angle + 9),
    });
    for (const [x, y] of tips) image.box(x, y - 1, 1, 2, tip);
  }
  return image.rim(-1, 0, fade(tip, 0.55));
}

function sponges(colours) {
  const image = new Pixels(26, 30);
  for (const [x, height] of [
    [9, 28],
    [16, 20],
    [3, 15],
    [12, 11],
  ]) {
    image.box(x, 31 - height, 6, height, (column, y) =>
      shade(colours, (column - x) / 7 + 0.2 * chance(column, y), column, y),
    );
    image.oval(x + 3, 31 - height, 3.6, 1.6, colours[0]).box(x + 1, 30 - height, 4, 1, colours[2]);
  }
  return image;
}

function fish(length, colourAt, fin) {
  const height = Math.round(length * 0.6);
  return times(2, (frame) =>
    new Pixels(length + 4, height + 2)
      .box(
        frame,
        0,
        6,
        height + 2,
        (x, y) => Math.abs(y + 0.5 - height / 2 - 1) < (6 - x) * (frame ? 0.5 : 0.65) && fin,
      )
      .line(length * 0.45, 0, length * 0.45 + 4, 1, fin)
      .oval(4 + length / 2, height / 2 + 1, length / 2, height / 2, (_x, _y, u, v) => colourAt(u, v))
      .dot(length + 1, height / 2, '#10243f'),
  );
}

const jelly = times(6, (frame) => {
  const pulse = Math.sin((TURN * frame) / 6);
  const image = new Pixels(26, 34).glow(13, 12, 12, '#ffc2f0', 0.4);
  for (const x of [9, 11.5, 14, 16.5])
    times(15, (down) =>
      image.dot(x + Math.sin(down / 2.5 - (TURN * frame) / 6 + x), 14 + down, fade('#ffd9f5', 0.8 - down / 22)),
    );
  return image.oval(
    13,
    13,
    7 + pulse,
    7 - pulse,
    (x, y, _, v) => v < 0.15 && shade(['#fff0fbe0', '#ffb8ecd0', '#e88fe0d0'], v + 1, x, y),
  );
});

const sand = ground(36, ['#f4e3b2', '#d9cfa0', '#a5b99b', '#6a9c98', '#3f7d8f'], ['#fff4cf80', '#5f949460'], 21);
sow(sand, 9, [52, 72], 2, (x, y) =>
  sand.stamp(Pixels.of('..o.. ooooo .ooo. .o.o.', { o: x % 2 ? '#ff7f6b' : '#ffb35c' }), x, y),
);
sow(sand, 16, [48, 74], 3, (x, y) => sand.stamp(Pixels.of('.ww. wpwp', { w: '#fff6ea', p: '#eab5b5' }), x, y));

const reef = (colour, seed, high) =>
  hills({
    ...{ height: high + 30, low: high / 5, high, colours: [colour], seed, knots: 9, spacing: 17 },
    plant: (image, x, y, roll) =>
      roll() < 0.5
        ? branch(image, { x, y: y + 3, length: roll(5, 10), thickness: 3, colour, roll })
        : clump(image, x, y, roll(3, 7), [colour], roll),
  });

export const script = `# Under the waves. The ceiling is the surface, and the screen holds the sunbeams.
background name:water
add_particle name:shoal instances:46 frames:2 duration:240 layer:back xscroll:14 xanimation:-9
add_sprite name:reef_far xscroll:10 xoffset
add_sprite name:reef_near xscroll:22 xoffset
add_sprite name:kelp instances:12 variations:3 frames:8 duration:220 xscroll:36 xoffset xseparationmin:0.4 xseparationmax:3.6
add_sprite name:jelly instances:3 frames:6 duration:200 xscroll:38 xanimation:2 xoffset:-60 xseparationmin:5 xseparationmax:10 yseparationmin:2 yseparationmax:4
add_sprite name:rock instances:7 variations:2 xscroll:46 xoffset xseparationmin:1.2 xseparationmax:3
add_sprite name:coral instances:26 variations:7 xoffset xseparationmin:0.45 xseparationmax:1.5
floor name:sand ycollider:33
ceiling name:surface
add_char name:crab instances:3 frames:2 duration:180 speed:0.5 xscroll:50
add_sprite name:fish instances:11 variations:3 frames:2 duration:220 layer:front xscroll:55 xanimation:15 xoffset xseparationmin:1 xseparationmax:6 yseparationmin:2 yseparationmax:12
add_sprite name:seagrass instances:14 variations:2 frames:4 duration:380 layer:front yposition:bottom xscroll:75 xoffset xseparationmin:0.4 xseparationmax:3.4
add_particle name:bubble instances:34 variations:2 layer:front xscroll:60 xanimation:2 yanimation:-16
screen name:sunbeams
x
`;

export const images = {
  water: sky('#5fdcd8', '#2fb4cf', '#2196c2', '#1f82b8', '#1a69a6'),
  shoal: ['.oo..o ooooo. .oo..o', '.oo... oooooo .oo...'].map((rows) => Pixels.of(rows, { o: '#0f4c8c60' })),
  reef_far: reef('#1c72ad', 5, 95),
  reef_near: reef('#16548f', 14, 56),
  kelp: [54, 80, 112].map((height) => kelp(height, ['#4cc29a', '#2a9d8a', '#1b7a78'])),
  jelly,
  rock: [40, 58].map((width) => [boulder(width, width, ['#6f9fc0', '#46749f', '#30558a', '#254173'])]),
  coral: [
    staghorn(1, '#f2607d', '#ffd0c9'),
    staghorn(2, '#ff9a52', '#ffe9b0'),
    staghorn(3, '#a86be0', '#f0d0ff'),
    sponges(['#ffe27a', '#f2b04a', '#b8702e']),
    sponges(['#d9a8ff', '#a070dd', '#6444a8']),
    clump(new Pixels(36, 16), 18, 11, 10, ['#b8f5c9', '#5fd1a8', '#2f9c94'], dice(5)),
    clump(new Pixels(32, 14), 16, 10, 8, ['#ffd1dc', '#ff8fb0', '#cf5a93'], dice(6)),
  ].map((image) => [image]),
  sand,
  surface: new Pixels(FLOOR_WIDTH, 30).fill((x, y) => {
    const swell = y - 7 * noise(x, FLOOR_WIDTH, 24, 1);
    const glint = y % 3 === 0 && noise(x, FLOOR_WIDTH, 56, y) > 0.45 + y / 55;
    return swell < 2 ? '#d8fff4c0' : glint ? '#d8fff480' : swell < 8 && '#a8f5e850';
  }),
  crab: gait(
    'rr.......rr r.r.w.w.r.r .rr.k.k.rr. ..rrrrrrr.. ..srrrrrs..',
    ['.s.sssss.s. s..s...s..s', '..sssssss.. .s..s.s..s.'],
    {
      ...{ r: '#f2543d', s: '#b8352f', w: '#ffffff', k: '#10243f' },
    },
  ),
  fish: [
    fish(12, (u) => (Math.abs(Math.abs(u) - 0.35) < 0.12 ? '#fffaf0' : '#ff8433'), '#e8571f'),
    fish(14, (_, v) => (v > 0.4 ? '#fff5b0' : '#ffd93d'), '#f2a922'),
    fish(12, (u, v) => (u + v < 0 ? '#c46bf0' : '#ff8fc7'), '#ffe27a'),
  ],
  seagrass: [24, 36].map((height) => grass(height, height, ['#0e3d63', '#14607a', '#0f4a6b'])),
  bubble: ['.o. o.o .o.', '.ooo. ow..o o...o o...o .ooo.'].map((rows) => [
    Pixels.of(rows, { o: '#d8fff480', w: '#ffffff' }),
  ]),
  sunbeams: new Pixels(192, 96).fill((x, y) =>
    fade('#eafff0', 0.34 * noise(x - 0.4 * y, 192, 19, 4) ** 3 * (1 - y / 96) ** 1.3),
  ),
};
