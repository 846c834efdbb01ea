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
  times,
} from './drawing.mjs';

const [WIDTH, HEIGHT] = [1600, 1000];
const wide = (body) => svg(WIDTH, HEIGHT, body);
const random = randomFrom(7);

function pine(x, foot, height, tiers) {
  const side = (sign) =>
    times(tiers, (tier) => {
      const [down, reach] = [((tier + 1) / tiers) * 0.92, ((tier + 1.3) / tiers) * random(0.15, 0.21)];
      return [
        [sign * reach, down],
        [sign * reach * 0.42, down - 0.012],
      ];
    }).flat();
  const outline = [
    [0, 0],
    ...side(1),
    [0.014, 0.92],
    [0.014, 1.1],
    [-0.014, 1.1],
    [-0.014, 0.92],
    ...side(-1).reverse(),
  ];
  return `M${outline.map(([across, down]) => `${Math.round(x + across * height)} ${Math.round(foot - height + down * height)}`).join(' ')}z`;
}

function mountain([x, top, reach], index) {
  const foot = 760;
  const edge = (lean, jitter) =>
    times(9, (step) => [x + (lean * step) / 8 + (step ? random(-jitter, jitter) : 0), top + ((foot - top) * step) / 8]);
  const [left, spine, right] = [edge(-reach, 20), edge(reach * 0.12, 34), edge(reach, 20)];
  const face = (a, b) => `M${[...a, ...b.toReversed()].join(' ')}z`;
  const snowLine = repeat(17, (step) => `L${x - 240 + step * 30} ${top + 92 + (step % 2) * random(18, 58)}`);
  return `<clipPath id="snow${index}"><path d="M${x - 240} ${top}${snowLine}V${top}z"/></clipPath>
    ${path(face(left, right), 'url(#shade)')}${path(face(spine, x < 1040 ? right : left), 'url(#lit)')}
    <g clip-path="url(#snow${index})">${path(face(left, right), '#b493d6')}${path(face(spine, x < 1040 ? right : left), '#ffdcd2')}</g>`;
}

function balloon(colours) {
  const gore = (half, fill) =>
    path(
      `M0-100C${1.35 * half}-100 ${1.3 * half} 15 ${0.2 * half} 88H${-0.2 * half}C${-1.3 * half} 15 ${-1.35 * half}-100 0-100`,
      fill,
    );
  return `${[88, 66, 42, 15].map((half, index) => gore(half, colours[index % 2])).join('')}
    ${path('M0-100C-119-100-114 15-18 88H0C-62 10-72-80 0-100', '#2a1450', 'opacity=".28"')}
    <path d="M-16 88l6 24M16 88l-6 24" stroke="#2a1440" stroke-width="2"/>${circle(0, 98, 6, '#ffe9a8')}${path('M-13 110h26l-3 20h-20z', '#2a1440')}`;
}

const ridge = (x) =>
  690 - 70 * Math.abs(Math.cos((x - 1040) / 620 + Math.PI / 2)) + 12 * Math.sin(x / 70) + 6 * Math.sin(x / 31);
const shore = (x) => 800 + 220 * Math.exp(-(((x - 990) / 290) ** 2)) - 14 * Math.sin(x / 90);
const bank = (x) => 880 + 90 * Math.sin((Math.PI * x) / WIDTH) + 8 * Math.sin(x / 60);
const dune = (level, swell, phase) => (x) =>
  level + swell * Math.sin(x / 260 + phase) + 0.35 * swell * Math.sin(x / 113 + 2 * phase);
const cactus =
  '<path d="M0 20V-150M0-50h-22q-24 0-24-24v-36M0-76h20q24 0 24-24v-28" fill="none" stroke="#071f2e" stroke-width="24" stroke-linecap="round"/>';

export default {
  'valley-sky':
    wide(`${downward('sky', '#151040', '#3b2076', '#a13c84', '#ff8a6b', '#ffd08f')}${outward('glow', '#fff0c4e0', '#ffb87a66', '#ff8a6b00')}
    ${path('M0 0h1600v1000H0z', '#ffd08f')}${path('M0 0h1600v720H0z', 'url(#sky)')}${stars(random, 130, WIDTH, 330, 1.4)}
    ${repeat(6, () => sparkle(random(80, 1520), random(90, 250), random(5, 9)))}${circle(1040, 580, 380, 'url(#glow)')}${circle(1040, 580, 88, '#fff6dc')}
    ${repeat(12, (i) => {
      const [x, y, w] = [i * 140 - 90, random(330, 540), random(150, 300)];
      return `<g opacity="${random(0.12, 0.3)}">${bar(x, y, w, 16, '#ffd9c7')}${bar(x + 50, y + 12, w, 16, '#ffd9c7')}</g>`;
    })}`),
  'valley-peaks':
    wide(`${downward('shade', '#4f3594', '#7a449a', '#e0788c')}${downward('lit', '#f58f9b', '#d9679a', '#f79a88')}
    ${[
      [130, 440, 330],
      [1540, 450, 320],
      [730, 490, 270],
      [1330, 400, 330],
      [430, 390, 400],
    ]
      .map(mountain)
      .join('')}`),
  'valley-lake':
    wide(`${downward('hill', '#5b2f86', '#a2488c')}${downward('water', '#ffb585', '#d9628a', '#5a2f88', '#2a1a5c')}
    ${land(WIDTH, 742, ridge, 'url(#hill)')}${path(
      repeat(120, (i) => {
        const x = i * 13.5 + random(0, 9);
        return pine(x, ridge(x) + 8, random(20, 44), 3);
      }),
      '#5b2f86',
    )}
    ${path('M0 740h1600v260H0z', 'url(#water)')}${path(`M0 740${repeat(81, (i) => `L${i * 20} ${740 + (742 - ridge(i * 20)) * 0.45}`)}V740z`, '#a2408c', 'opacity=".6"')}
    ${repeat(15, (i) => {
      const w = random(50, 170);
      return bar(1040 - w / 2 + random(-34, 34), 752 + i * 13, w, 4, '#fff1cf', `opacity="${0.9 - i * 0.055}"`);
    })}
    ${repeat(26, () => bar(random(200, 1500), random(775, 980), random(30, 110), 2, '#fff', 'opacity=".16"'))}
    ${placed(850, 822, 1, path('M-36 0h72l-12 12h-50z', '#2a1450') + path('M2-4v-76q30 40 32 76z', '#ffe9d6') + path('M-3-4v-62l-28 62z', '#f7b3b0'))}`),
  'valley-balloons': wide(
    placed(1165, 395, 0.66, balloon(['#ff5f7e', '#ffe7c2'])) +
      placed(880, 530, 0.27, balloon(['#ffb347', '#7a3fa0'])) +
      placed(1385, 235, 0.22, balloon(['#5fd4d0', '#fff1dc'])),
  ),
  'valley-shore': wide(`${outward('lamp', '#ffb45e99', '#ff8a5c00')}${land(WIDTH, HEIGHT + 40, shore, '#2b1859')}
    ${path(
      repeat(44, (i) => {
        const x = i < 26 ? i * 17 : 1280 + (i - 26) * 19;
        return pine(x, shore(x) + 26, random(0.6, 1) * (60 + Math.abs(x - 900) * 0.17), 6);
      }),
      '#2b1859',
    )}
    ${placed(560, 842, 0.9, circle(0, -14, 120, 'url(#lamp)') + path('M-62 14L-20-56l66 8 40 62z', '#e8744f') + path('M-62 14L-20-56 26 18z', '#ffc46b') + path('M-34 16l14-50 16 51z', '#fff4cf'))}`),
  'valley-pines': wide(`${land(WIDTH, HEIGHT, bank, '#0e0b22')}
    ${path(
      [
        [70, 640],
        [190, 470],
        [290, 290],
        [1370, 300],
        [1470, 520],
        [1570, 680],
      ]
        .map(([x, height]) => pine(x, bank(x), height, 13))
        .join(''),
      '#0e0b22',
    )}
    ${path(
      repeat(150, () => {
        const x = random(0, WIDTH);
        return `M${x} ${bank(x) + 4}l${random(-9, 12)}-${random(14, 38)}L${x + 6} ${bank(x) + 4}z`;
      }),
      '#0e0b22',
    )}
    ${repeat(16, () => {
      const [x, y] = [random(150, 1450), random(790, 930)];
      return circle(x, y, 7, '#ffd98a', 'opacity=".16"') + circle(x, y, 2, '#ffe9b0');
    })}`),

  'desert-sky':
    wide(`${downward('sky', '#06142e', '#0c3b5c', '#2c8f96', '#b8f0cf')}${outward('glow', '#e8fff0aa', '#b8f0cf00')}${path('M0 0h1600v1000H0z', 'url(#sky)')}
    ${stars(random, 170, WIDTH, 620, 2.6)}${placed(950, 290, 0.5, circle(0, 0, 300, 'url(#glow)') + circle(0, 0, 84, '#f4ffe9') + circle(-26, -20, 17, '#d5ecd6') + circle(28, 28, 24, '#d5ecd6') + circle(30, -38, 9, '#d5ecd6'))}`),
  'desert-mesas': wide(
    `${downward('rock', '#1f6f82', '#63bfae', '#63bfae')}${path('M0 1000V640l120-30 40-120h190l20 60h50l50 130 260 20 60-50 14-110h40l16 110 80 60 180-10 70-90 16-130h230l30 140 134 60v360z', 'url(#rock)')}`,
  ),
  'desert-dunes': wide(
    `${downward('far', '#2b8590', '#14536b')}${downward('near', '#135068', '#0b3049')}${land(WIDTH, HEIGHT, dune(720, 34, 1), 'url(#far)')}${land(WIDTH, HEIGHT, dune(790, 40, 3.6), 'url(#near)')}`,
  ),
  'desert-cacti': wide(
    land(WIDTH, HEIGHT, dune(850, 26, 0.2), '#071f2e') +
      placed(560, 870, 1.2, cactus) +
      placed(1010, 840, 0.7, cactus) +
      placed(1200, 830, 0.5, cactus),
  ),
};
