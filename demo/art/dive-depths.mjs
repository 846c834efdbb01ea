// The scroll page's story and footer: what a submarine meets on its way to the sea floor.
import { bar, circle, downward, land, outward, path, placed, randomFrom, repeat, svg, times } from './drawing.mjs';

const [WIDTH, HEIGHT] = [1600, 1000];
const FLOOR_HEIGHT = 800;
const random = randomFrom(41);

const line = (d, stroke, width, more = '') =>
  `<path d="${d}" fill="none" stroke="${stroke}" stroke-width="${width}" stroke-linecap="round" ${more}/>`;
const glow = (id, colour) => outward(id, `${colour}cc`, `${colour}38`, `${colour}10`, `${colour}00`);
const turned = (degrees, body) => `<g transform="rotate(${degrees})">${body}</g>`;

const porthole = (x, radius) =>
  `${circle(x, -4, radius + 6, '#b8561d')}${circle(x, -4, radius + 3, '#ffe9b0')}${circle(x, -4, radius, 'url(#glass)')}
   ${line(`M${x - 0.6 * radius} ${-4 - 0.1 * radius}q${0.1 * radius} ${-0.5 * radius} ${0.6 * radius} ${-0.55 * radius}`, '#fff', 3, 'opacity=".8"')}`;

/** Faces right, about its own centre. Its lamp is at (128, 48). */
const SUBMARINE = `
  ${downward('hull', '#ffe680', '#ffc531', '#f08a1d')}${downward('glass', '#b8f6ff', '#1d77b5')}
  ${line('M-62 66l-10 26M52 66l8 26M-104 92H92q16 0 22-12', '#39407e', 7)}
  ${line('M14-96v-30h20', '#39407e', 7)}${circle(36, -126, 6, '#ff6b57')}
  ${path('M-46-58l10-36q2-8 10-8h50q8 0 10 8l10 36z', '#f7a823')}${bar(-40, -106, 78, 10, '#e8543f')}
  ${path('M-104-36l-34-38h-24l14 60v28l-14 60h24l34-38z', '#e8543f')}
  ${bar(-178, -5, 40, 10, '#39407e')}<ellipse cx="-178" cy="-19" rx="7" ry="20" fill="#dfe3f7"/><ellipse cx="-178" cy="19" rx="7" ry="20" fill="#9dbfe6"/>
  ${path('M-154 0C-154-26-92-68-10-68H64C124-68 152-34 152 0S124 68 64 68H-10C-92 68-154 26-154 0', 'url(#hull)')}
  ${path('M92-65C134-56 152-28 152 0S134 56 92 65C76 30 76-30 92-65', 'url(#glass)')}
  ${circle(112, 2, 13, '#1b2a5e')}${path('M88 52q0-34 24-34 20 0 24 22-16 20-44 25z', '#1b2a5e')}
  ${line('M92-65C76-30 76 30 92 65', '#e8543f', 8)}${line('M112-46q20 10 26 30', '#fff', 4, 'opacity=".8"')}
  ${line('M-92-38Q-52-57-6-57H56', '#fff8d6', 5, 'opacity=".8"')}${line('M-104-42Q-114 0-104 42', '#d9781a', 2)}
  ${porthole(-52, 17)}${porthole(18, 21)}${repeat(9, (i) => circle(-72 + i * 17, 44, 2, '#c96a16'))}
  ${bar(104, 46, 34, 20, '#39407e')}${circle(134, 56, 8, '#fffbe0')}`;

const BEAM = `
  <radialGradient id="beam" gradientUnits="userSpaceOnUse" cx="134" cy="56" r="460">
    <stop stop-color="#fff6c8" stop-opacity=".6"/><stop offset=".45" stop-color="#bff3ff" stop-opacity=".16"/><stop offset="1" stop-color="#bff3ff" stop-opacity="0"/>
  </radialGradient>${glow('lamp', '#fff6c8')}
  ${[0, 45, 90].map((inset) => path(`M134 56L620 ${10 + inset}L540 ${350 - inset}z`, 'url(#beam)', 'opacity=".6"')).join('')}
  ${circle(134, 56, 60, 'url(#lamp)')}`;

const fish = (fill) =>
  path('M22 0C12-10-6-9-15-2L-25-9-22 0-25 9-15 2C-6 9 12 10 22 0', fill) + circle(14, -1.5, 1.3, '#0b4a72');

/** Fish that follow one S-shaped current, thickest in its middle. */
function shoal() {
  return repeat(120, () => {
    const along = (random() + random()) / 2;
    const girth = 190 * Math.sin(Math.PI * along);
    const y = 300 + 90 * Math.sin(6 * along) + random(-1, 1) * girth;
    const body = fish(['#e9fffb', '#a9f0ee', '#0e6f9a', '#ffe08a'][Math.floor(random(0, 3.25))]);
    return placed(40 + 1120 * along, y, random(0.55, 1.15), turned(26 * Math.cos(6 * along), body));
  });
}

const WHALE_BODY =
  'M30 232C40 186 170 132 340 122C500 112 620 138 720 152L752 130Q760 150 784 160C880 172 950 164 1010 128C1030 84 1080 46 1150 36C1126 66 1120 104 1072 140C1116 150 1146 176 1172 214C1110 214 1052 200 1020 174C930 262 800 318 640 356C420 404 150 366 30 232z';
const WHALE = `
  ${downward('back', '#4f8fd0', '#1f4c94', '#183a7c')}${downward('belly', '#cfe8f7', '#6ea3d4')}
  <clipPath id="whale"><path d="${WHALE_BODY}"/></clipPath>
  ${path('M330 340C340 410 372 462 420 486C424 440 416 390 400 340z', '#17356f')}${path(WHALE_BODY, 'url(#back)')}
  <g clip-path="url(#whale)">
    ${path('M20 230C120 236 220 250 290 284C420 330 600 330 900 226L700 420H20z', 'url(#belly)')}
    ${repeat(6, (i) => line(`M${44 + 12 * i} ${246 + 11 * i}C${190} ${262 + 22 * i} ${330} ${322 + 13 * i} ${640 - 22 * i} ${330 + 9 * i}`, '#3f72b3', 2.5, 'opacity=".6"'))}
    ${repeat(60, () => circle(random(330, 940), random(150, 240), random(1.5, 4.5), '#bfe0ff', `opacity="${random(0.1, 0.35)}"`))}
  </g>
  ${line('M32 232C120 234 220 246 284 280q14 6 24-4', '#122c63', 4)}
  ${repeat(7, (i) => circle(76 + i * 28, 208 - i * 7.5 + (i % 2) * 9, 4.5, '#86b8e6'))}
  ${circle(312, 250, 9, '#0c1d4a')}${circle(309, 247, 2.5, '#fff')}${line('M294 240q18-14 36 2', '#173a7c', 3)}
  ${path('M392 296C410 390 520 490 660 516C640 470 560 400 500 296Q444 270 392 296', '#2759a3')}
  ${path('M392 296C410 390 520 490 660 516C540 470 440 390 392 296', '#cfe8f7')}`;

function jellyfish(colour) {
  const strand = (x, length, sway) =>
    `M${x} 6q${sway} ${length / 6} 0 ${length / 3}t${random(-8, 8)} ${length / 3}t${random(-12, 12)} ${length / 3}`;
  return `${circle(0, 0, 170, `url(#glow-${colour})`)}
    ${repeat(9, (i) => line(strand(-48 + 12 * i, random(150, 260), random(8, 18)), JELLY_COLOURS[colour], 1.4, 'opacity=".55"'))}
    ${repeat(3, (i) => line(strand(-14 + 14 * i, random(110, 170), -20), JELLY_COLOURS[colour], 7, 'opacity=".6"'))}
    ${path(`M-60 4C-66-78 66-78 60 4${'q-10 14-20 0'.repeat(6)}`, `url(#bell-${colour})`)}
    <ellipse cy="-18" rx="26" ry="17" fill="#fff" opacity=".4"/>${line('M-42-22q8-22 30-26', '#fff', 3.5, 'opacity=".75"')}`;
}
const JELLY_COLOURS = { pink: '#ff8fd0', blue: '#7fe3ff' };
const JELLY_PAINTS = Object.entries(JELLY_COLOURS)
  .map(
    ([name, colour]) =>
      outward(`glow-${name}`, `${colour}55`, `${colour}14`, `${colour}00`) +
      downward(`bell-${name}`, '#ffffffe6', `${colour}cc`, `${colour}77`),
  )
  .join('');

const tooth = (x, y, length, lean) => path(`M${x - 5} ${y}l${5 + lean} ${length}L${x + 5} ${y}z`, '#e6fbff');
const ANGLERFISH = `
  ${glow('lure', '#8dffe0')}<radialGradient id="skin" cx="0" cy=".2" r="1"><stop stop-color="#5a6fb0"/><stop offset=".5" stop-color="#352c70"/><stop offset="1" stop-color="#1d1747"/></radialGradient>
  ${circle(130, 130, 130, 'url(#lure)')}
  ${path('M470 270L570 204Q548 290 574 372L470 316zM380 186l34-44 6 42 34-26-4 46 30-12-16 50zM380 390l62 40-6-66z', '#40357f')}
  ${path('M216 244L320 310 196 336z', '#0a0820')}
  ${repeat(5, (i) => tooth(222 + i * 19, 244 + i * 12, 40 - i * 6, -3) + tooth(204 + i * 21, 338 - i * 5, -48 + i * 7, 3))}
  ${path('M206 240C236 172 330 150 400 188C450 216 470 258 492 272V316C450 340 420 410 320 414C250 416 196 384 178 330C230 344 290 330 322 310C290 276 250 252 206 240', 'url(#skin)')}
  ${path('M376 300q52-26 66 8-10 40-66 14z', '#54489b')}${line('M384 306l46-6M384 312l48 6M384 318l36 14', '#2a2260', 2)}
  ${circle(298, 226, 17, '#c9fff1')}${circle(293, 224, 9, '#0a0820')}${circle(290, 220, 3, '#fff')}
  ${repeat(8, (i) => circle(300 + i * 21, 376 - 0.9 * i * i, 2.6, '#8dffe0'))}
  ${line('M286 176C270 70 160 44 132 116', '#5a6fb0', 5)}${circle(130, 130, 15, '#eafff8')}`;

const specks = (count, smallest, largest) =>
  repeat(count, () =>
    circle(
      random(0, WIDTH),
      random(0, 2 * HEIGHT),
      random(smallest, largest),
      '#dff8ff',
      `opacity="${random(0.12, 0.55)}"`,
    ),
  );

function sunbeam() {
  const [top, width] = [random(150, WIDTH - 150), random(20, 90)];
  const foot = top + (top - 1100) * 0.55;
  return path(
    `M${top} 0h${width}L${foot + 2.6 * width} ${HEIGHT}H${foot}z`,
    'url(#ray)',
    `opacity="${random(0.3, 0.8)}"`,
  );
}

/** One wall of a trench, from the picture's left edge. */
function wall(reach, fill) {
  const edge = times(29, (i) => `${reach * Math.min(i / 9, 1) * random(0.62, 1) - 4} ${i * 72 + random(-20, 20)}`);
  return path(`M-4 0L${edge.join(' ')}V${2 * HEIGHT}H-4z`, fill);
}
const bothSides = (draw) => `${draw()}<g transform="translate(${WIDTH}) scale(-1 1)">${draw()}</g>`;

const floor = (body) => svg(WIDTH, FLOOR_HEIGHT, body);
const crags = (x) => 520 - 250 * Math.abs(x / 800 - 1) ** 1.5 + 34 * Math.sin(x / 61) + 20 * Math.sin(x / 23);
const plain = (x) => 650 + 16 * Math.sin(x / 170 + 1) + 5 * Math.sin(x / 47);
const ledge = (x) => 775 - 120 * Math.abs(x / 800 - 1) ** 2 + 10 * Math.sin(x / 53);

const VENT = `
  ${repeat(26, (i) => circle(random(-1, 1) * (4 + i * 1.6) + i * i * 0.07, -205 - i * 9, 14 + i * 2.2, 'url(#smoke)'))}
  ${circle(0, -196, 120, 'url(#ember)')}
  ${path('M-74 20L-46-50-38-104-22-124-15-196H15L24-140 40-112 44-58 80 20z', '#2a2164')}${path('M-15-196H2L-4-120-20-92-22-40-44 20H-74L-46-50-38-104-22-124z', '#43348a')}
  ${bar(-15, -200, 30, 8, '#ffc27a')}${line('M3-190l4 36-8 26 10 34', '#ff8a5c', 3)}`;

function tubeWorm(x) {
  const [height, lean] = [random(50, 130), random(-26, 26)];
  const top = ledge(x) + 14 - height;
  return `${line(`M${x} ${top + height}q0 ${-height / 2} ${lean} ${-height}`, '#b9aee6', 7)}${line(`M${x + lean} ${top}l${lean / 3.5} -18`, '#ff5f7e', 10)}`;
}

function seaFan(length, depth) {
  if (depth === 0) return circle(0, 0, 3.2, '#d8fff6');
  const branch = (degrees) => turned(degrees + random(-8, 8), seaFan(length * random(0.68, 0.84), depth - 1));
  return line(`M0 0V${-length}`, 'currentColor', depth * 1.5) + placed(0, -length, 1, branch(-23) + branch(23));
}
const glowingFan = (x, size, name) =>
  `<g color="${JELLY_COLOURS[name]}">${placed(x, ledge(x) + 10, size, circle(0, -120, 190, `url(#glow-${name})`) + seaFan(56, 5))}</g>`;

export default {
  submarine: svg(
    1200,
    700,
    placed(
      600,
      350,
      1,
      SUBMARINE +
        repeat(9, (i) =>
          circle(
            -204 - i * 15,
            -i * i * 1.3 + random(-12, 12),
            random(3, 8),
            'none',
            'stroke="#fff" stroke-width="1.5" opacity=".55"',
          ),
        ),
    ),
  ),
  beam: svg(1200, 700, placed(600, 350, 1, BEAM)),
  shoal: svg(1200, 600, shoal()),
  whale: svg(1200, 540, WHALE),
  jellyfish: svg(
    1200,
    1000,
    JELLY_PAINTS +
      [
        [190, 250, 1, 'pink'],
        [420, 620, 0.6, 'blue'],
        [760, 150, 0.5, 'pink'],
        [990, 480, 1.2, 'blue'],
        [720, 790, 0.66, 'pink'],
      ]
        .map(([x, y, size, colour]) => placed(x, y, size, turned(random(-14, 14), jellyfish(colour))))
        .join(''),
  ),
  anglerfish: svg(600, 460, ANGLERFISH),
  sunbeams: svg(
    WIDTH,
    HEIGHT,
    downward('ray', '#e9fff600', '#e9fff655', '#e9fff61c', '#e9fff600') + repeat(13, sunbeam),
  ),
  snow: svg(WIDTH, 2 * HEIGHT, specks(340, 0.8, 2.2) + specks(40, 2.5, 4.5)),
  trench: svg(
    WIDTH,
    2 * HEIGHT,
    bothSides(() => wall(330, '#0a174833') + wall(210, '#080f3655') + wall(110, '#070a2499')),
  ),

  'floor-far': floor(`
    ${downward('rock', '#231c5c', '#171244')}${outward('haze', '#5b3fb866', '#3b2a8a22', '#3b2a8a00')}
    <ellipse cx="800" cy="560" rx="900" ry="520" fill="url(#haze)"/>${land(WIDTH, FLOOR_HEIGHT, crags, 'url(#rock)', 25)}`),
  'floor-middle': floor(`
    ${downward('silt', '#3a2d80', '#161040')}${glow('ember', '#ff8a5c')}${outward('smoke', '#8f7fd030', '#8f7fd000')}
    ${placed(400, 650, 1.15, VENT)}${placed(520, 660, 0.6, VENT)}${placed(1230, 650, 0.9, VENT)}
    ${land(WIDTH, FLOOR_HEIGHT, plain, 'url(#silt)')}
    ${repeat(50, () => bar(random(0, WIDTH), random(680, 760), random(8, 30), 4, '#6a58bd', 'opacity=".35"'))}
    ${placed(770, 592, 0.72, SUBMARINE + BEAM)}`),
  'floor-near': floor(`
    ${JELLY_PAINTS}${glowingFan(150, 1.3, 'pink')}${glowingFan(1440, 1.4, 'blue')}${glowingFan(1010, 0.62, 'pink')}${glowingFan(590, 0.5, 'blue')}
    ${repeat(9, (i) => tubeWorm(290 + i * 13))}${repeat(8, (i) => tubeWorm(1150 + i * 14))}
    ${land(WIDTH, FLOOR_HEIGHT, ledge, '#0e0b22')}`),
};
