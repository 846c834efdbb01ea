import {
  bar,
  circle,
  downward,
  land,
  outward,
  path,
  placed,
  randomFrom,
  repeat,
  sparkle,
  stars,
  svg,
} from './drawing.mjs';

const random = randomFrom(11);
const inPorthole = (body) =>
  svg(
    200,
    200,
    `<clipPath id="hole"><circle cx="100" cy="100" r="84"/></clipPath><g clip-path="url(#hole)">${body}</g>`,
  );
const wave = (level, phase) => (x) => level - 9 * Math.abs(Math.sin(x / 13 + phase)) + 3 * Math.sin(x / 30);
const around = (count, shape) => repeat(count, (i) => `<g transform="rotate(${(360 * i) / count})">${shape(i)}</g>`);
const disc = (body) => svg(280, 280, placed(140, 140, 1, body));
const mirrored = (body) => `${body}<g transform="scale(-1 1)">${body}</g>`;

const planet = `${downward('globe', '#ffd08f', '#ff7a7a', '#8a3fb0')}<clipPath id="ball"><circle r="44"/></clipPath><g transform="rotate(-18)">
  <ellipse rx="76" ry="17" fill="none" stroke="#c9a5f5" stroke-width="7"/>${circle(0, 0, 44, 'url(#globe)')}
  <g clip-path="url(#ball)" opacity=".25">${bar(-50, -26, 70, 7, '#fff')}${bar(-10, -12, 70, 5, '#fff')}${bar(-50, 24, 80, 6, '#2a1450')}</g>
  <path d="M-76 0a76 17 0 0 0 152 0" fill="none" stroke="#ecd9ff" stroke-width="7"/></g>`;

const rocket = `<g transform="rotate(40)">${path('M-9 30Q0 82 9 30', '#ff9d4d')}${path('M-5 30Q0 60 5 30', '#fff0b8')}${mirrored(path('M14 4l17 22v14L11 28', '#ff5f7e'))}
  ${path('M0-52C24-28 21 10 12 32h-24C-21 10-24-28 0-52', '#f4f0ff')}${path('M0-52C24-28 21 10 12 32H4C12 8 13-26 0-52', '#c9c0ec')}${path('M0-52q9 9 13 20h-26q4-11 13-20', '#ff5f7e')}
  ${circle(0, -10, 9, '#5fd4d0', 'stroke="#3b2f7a" stroke-width="3"')}</g>`;

const fox =
  mirrored(`${path('M0-42L34-48 84-104 90-20 104 16 46 58 0 96z', '#f2703c')}${path('M48-46L78-82 80-28z', '#3a1638')}${path('M0-42L34-48 60-8 18 30 0 96z', '#ff9550')}
  ${path('M104 16L56 8 20 36 8 84 46 64z', '#fff1e0')}${path('M104 16L46 64 8 84 52 40z', '#f2d3c4')}${path('M24 18L56-4 50 16z', '#2a1230')}${path('M0 76h15L0 98z', '#2a1230')}${path('M0-34l9 15L0-2z', '#fff1b8')}`);

export default {
  logo: svg(
    32,
    32,
    ['#7a4fd6', '#ff5f7e', '#ffb36b']
      .map((fill, i) =>
        path(`M16 ${14 - 6 * i}l14 8-14 8-14-8z`, fill, `stroke="${fill}" stroke-width="2" stroke-linejoin="round"`),
      )
      .join(''),
  ),
  planet: svg(170, 120, placed(85, 60, 1, planet)),
  rocket: svg(110, 120, placed(58, 54, 1, rocket)),

  'stars-far': svg(
    1000,
    700,
    `${outward('a', '#7a3fd699', '#7a3fd600')}${outward('b', '#e2517a66', '#e2517a00')}${outward('c', '#2cb5c955', '#2cb5c900')}${path('M0 0h1000v700H0z', '#0a0820')}
    ${circle(330, 270, 380, 'url(#a)')}${circle(600, 430, 300, 'url(#b)')}${circle(830, 170, 280, 'url(#c)')}${stars(random, 380, 1000, 700, 1.3)}`,
  ),
  'stars-mid': svg(1000, 700, stars(random, 110, 1000, 700, 2.4)),
  'stars-near': svg(
    1000,
    700,
    repeat(22, (i) => sparkle(random(0, 1000), random(0, 700), random(6, 14), ['#fff', '#ffd9b3', '#b8e6ff'][i % 3])),
  ),

  'sea-sky': svg(
    200,
    200,
    `${downward('sky', '#6a3fb8', '#ff7a8a', '#ffd08f', '#ffd08f')}${circle(100, 100, 94, 'url(#sky)', 'stroke="#fff1e0" stroke-width="5"')}${circle(128, 88, 26, '#fff6dc')}${bar(36, 62, 46, 9, '#fff8')}${bar(50, 53, 24, 9, '#fff8')}`,
  ),
  'sea-waves': inPorthole(
    land(200, 200, wave(128, 0), '#5fd4d0', 2) +
      land(200, 200, wave(148, 1), '#2f9bc0', 2) +
      land(200, 200, wave(170, 2.2), '#2a62a8', 2),
  ),
  'sea-boat': svg(
    200,
    200,
    placed(
      88,
      128,
      0.9,
      path('M-40 0h80q-6 18-22 18h-40q-14 0-18-18', '#2a1450') +
        path('M2-5v-78q34 38 34 78z', '#fff') +
        path('M-3-5v-64l-30 64z', '#ff5f7e'),
    ),
  ),

  'card-sky': svg(
    260,
    364,
    `${downward('foil', '#2b1a6b', '#7a35a8', '#e2517a', '#1a1240', '#1a1240')}${downward('gold', '#ffe9b0', '#d9903f', '#ffe9b0')}${path('M0 0h260v364H0z', 'url(#foil)')}
    ${placed(130, 150, 1, around(18, () => path('M0 0L-22-260h44z', '#ffffff0d')) + circle(0, 0, 92, '#ffd08f22', 'stroke="#ffe9b0" stroke-opacity=".7"') + around(36, (i) => bar(-0.8, -106, 1.6, i % 3 ? 4 : 9, '#ffe9b0')))}
    <rect x="9" y="9" width="242" height="346" rx="12" fill="none" stroke="url(#gold)" stroke-width="2.5"/>`,
  ),
  'card-fox': svg(260, 364, placed(130, 152, 0.82, fox)),
  'card-sparks': svg(
    260,
    364,
    [
      [40, 52, 12],
      [222, 84, 8],
      [214, 232, 14],
      [46, 222, 7],
      [190, 36, 5],
    ]
      .map(([x, y, size]) => sparkle(x, y, size, '#fff4cf'))
      .join(''),
  ),

  saucer: svg(
    240,
    340,
    `${downward('beam', '#b8ffe0bb', '#5fd4d000')}${path('M96 74h48l76 266H20z', 'url(#beam)')}${path('M80 48a40 40 0 0 1 80 0z', '#b8f0ff')}${circle(120, 34, 13, '#58c98b')}${circle(115, 32, 2.5, '#14102e')}${circle(125, 32, 2.5, '#14102e')}
    <ellipse cx="120" cy="70" rx="40" ry="13" fill="#5a4aa8"/><ellipse cx="120" cy="57" rx="88" ry="19" fill="#c9c0ec"/>${path('M32 57a88 19 0 0 0 176 0a88 10 0 0 1-176 0', '#8f7fd6')}${repeat(5, (i) => circle(64 + i * 28, 60 - Math.abs(i - 2) ** 2, 4, i % 2 ? '#ff5f7e' : '#ffb347'))}`,
  ),

  'top-rim': disc(
    circle(0, 0, 132, '#2a1a5c', 'stroke="#ffe9b0" stroke-width="5"') +
      around(12, (i) => path('M0 0Q70-50 33-124L-33-124Q30-60 0 0', ['#ff5f7e', '#ffb36b', '#5fd4d0'][i % 3])),
  ),
  'top-ring': disc(
    circle(0, 0, 80, '#fff1e0', 'stroke="#2a1a5c" stroke-width="5"') +
      around(8, (i) => path('M0-74Q22-50 0-22Q-22-50 0-74', i % 2 ? '#7a4fd6' : '#ff5f7e')) +
      around(8, () => circle(25, -61, 4, '#2a1a5c')),
  ),
  'top-knob': disc(circle(0, 0, 30, '#ffb347', 'stroke="#2a1a5c" stroke-width="5"') + sparkle(0, 0, 23, '#fff8e6')),
};
