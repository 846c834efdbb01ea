// The scroll page's hero: a polar sea at dawn.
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
  stars,
  svg,
  times,
} from './drawing.mjs';

const [WIDTH, HEIGHT] = [1600, 1000];
const HORIZON = 640;
const SUN_X = 800;
/** The page goes on in this colour. */
const SHALLOWS = '#1597ad';
const wide = (body) => svg(WIDTH, HEIGHT, body);
const random = randomFrom(23);

const ICE = `${downward('lit', '#fff6ec', '#ffcfc4')}${downward('half', '#dfe3f7', '#9dbfe6')}${downward('dark', '#8fa5dc', '#4f86bf')}`;
const facet = (points, fill) => path(`M${points}z`, `url(#${fill})`);

/** Lit from the left, with its waterline at y = 0. */
const PEAKED_BERG = [
  facet('-250 0-215-70-160-92-110-210-62-238-8-352 44-300 78-196 132-226 190-120 238-84 270 0', 'dark'),
  facet('-250 0-215-70-160-92-110-210-62-238-8-352-2-230 34-130 6 0', 'half'),
  facet('-8-352-62-238-110-210-160-92-92-128-58-70-44-196', 'lit'),
  facet('-215-70-250 0-150 0-128-48-160-92', 'lit'),
  facet('78-196 132-226 122-140 150-60 110 0 64-88', 'half'),
  facet('132-226 78-196 96-128', 'lit'),
  facet('-58-70-92-128-112-40-70 0-22 0', 'dark'),
].join('');

const TABLE_BERG = [
  facet('-260 0-246-128-150-150 20-142 96-168 188-120 206-58 262 0', 'dark'),
  facet('-246-128-150-150 20-142 96-168 188-120 84-126 10-108-130-116', 'lit'),
  facet('84-126 188-120 206-58 262 0 128 0', 'lit'),
  facet('10-108 84-126 128 0 34 0', 'half'),
  facet('-130-116-70-112-52 0-150 0', 'half'),
].join('');

const mirrored = (body) => `<g transform="scale(-1 1)">${body}</g>`;
const withReflection = (body) => `<g transform="scale(1 -.42)" opacity=".22">${body}</g>${body}`;

const SHIP = `
  <path d="M-18-112v-58m-16 20h32M-98-34l-22-66 52 20M92-40v-52" fill="none" stroke="#2b2550" stroke-width="3.5"/>
  <path d="M-18-168L92-92M-120-100v34" stroke="#2b2550"/>${path('M-18-170l-24 6 24 7z', '#ffd23f')}
  ${path('M-56-88l4-34h20l4 34z', '#e8543f')}${path('M-53-114l1-8h20l1 8z', '#2b2550')}
  ${path('M-72-30v-32h10v-26h36v-24h62l10 24v26h16v32z', '#fff3ea')}${path('M-72-62H62v5H-72zM-62-88H46v4H-62z', '#c9b5d6')}
  ${repeat(5, (i) => `<rect x="${-18 + i * 11}" y="-106" width="8" height="10" fill="#39407e"/>`)}
  ${repeat(7, (i) => circle(-50 + i * 14, -73, 3, '#ffb347') + circle(-56 + i * 17, -45, 3, '#39407e'))}
  ${path('M-132-34H40L146-52 112 0H-120z', '#e8543f')}${path('M-123-9H118L112 0H-120z', '#2b2550')}
  <path d="M-130-28H41L141-45" fill="none" stroke="#ffe0cf" stroke-width="2.5"/>`;

const cloud = (x, y, size, opacity) =>
  `<g opacity="${opacity}">${placed(x, y, size, bar(-150, 0, 300, 16, '#ffe3d6') + bar(-70, -14, 170, 18, '#ffe3d6') + bar(30, 12, 190, 10, '#ffe3d6'))}</g>`;
const bird = (x, y, size) => placed(x, y, size, path('M-20-4Q-9-11 0 0Q9-13 21-8Q9-7 0 4Q-9-6-20-4', '#2f2c63'));

/** Glints lie thicker and wider toward the viewer, and gather under the sun. */
function glint(spread, fill, opacity) {
  const nearness = random() ** 1.6;
  const length = random(20, 60) + 110 * nearness * random();
  const x = SUN_X + random(-1, 1) * spread * (0.5 + nearness);
  return bar(x - length / 2, HORIZON + 4 + 230 * nearness, length, 2 + 3 * nearness, fill, `opacity="${opacity}"`);
}

const swell = (level, phase) => (x) => level + 16 * Math.sin(x / 130 + phase) + 7 * Math.sin(x / 57 + 2 * phase);
const crest = (heightAt) => `M${times(161, (i) => `${i * 10} ${heightAt(i * 10).toFixed(1)}`).join(' ')}`;

export default {
  sky: wide(`
    ${downward('sky', '#171c52', '#34418f', '#8a68ad', '#f49a9c', '#ffdcae')}${outward('glow', '#fff3cfee', '#ffc7a055', '#ffb0a000')}
    <rect width="${WIDTH}" height="${HEIGHT}" fill="#ffdcae"/><rect width="${WIDTH}" height="${HORIZON + 20}" fill="url(#sky)"/>
    ${stars(random, 90, WIDTH, 230, 1.7)}
    ${circle(SUN_X, 590, 400, 'url(#glow)')}${circle(SUN_X, 590, 92, '#fff8e0')}
    ${cloud(270, 400, 1.3, 0.35)}${cloud(1330, 330, 1.1, 0.25)}${cloud(590, 540, 0.8, 0.6)}${cloud(1010, 505, 0.7, 0.55)}`),

  horizon: wide(`
    ${ICE}${downward('sea', '#f7b9ac', '#7f8fc6', '#2f6fae', '#1b5f9c')}
    <rect y="${HORIZON}" width="${WIDTH}" height="${HEIGHT - HORIZON}" fill="url(#sea)"/>
    ${repeat(90, () => glint(900, '#dfe6ff', 0.2))}${repeat(60, () => glint(85, '#fff1cf', 0.75))}
    <g opacity=".62">
      ${placed(110, HORIZON + 2, 0.42, withReflection(mirrored(PEAKED_BERG)))}${placed(560, HORIZON + 2, 0.24, withReflection(TABLE_BERG))}
      ${placed(1480, HORIZON + 2, 0.5, withReflection(mirrored(TABLE_BERG)))}${placed(965, HORIZON + 2, 0.17, withReflection(PEAKED_BERG))}
    </g>`),

  icebergs: wide(`
    ${ICE}${placed(250, 735, 0.95, withReflection(TABLE_BERG))}${placed(1230, 755, 0.92, withReflection(PEAKED_BERG))}
    ${bird(1030, 500, 1)}${bird(985, 535, 0.7)}${bird(470, 500, 0.8)}`),

  ship: wide(
    `${placed(745, 790, 0.92, withReflection(SHIP))}${bar(560, 788, 320, 4, '#fff', 'opacity=".7"')}${bar(500, 798, 150, 3, '#fff', 'opacity=".4"')}`,
  ),

  waves: wide(`
    ${downward('back', '#2b93c2', '#1779a8')}${downward('front', '#5fdcd8', SHALLOWS, SHALLOWS)}
    ${land(WIDTH, HEIGHT, swell(856, 1), 'url(#back)')}${land(WIDTH, HEIGHT, swell(892, 3.2), 'url(#front)')}
    <path d="${crest(swell(892, 3.2))}" fill="none" stroke="#eafffb" stroke-width="5"/>
    ${repeat(46, () => circle(random(0, WIDTH), random(925, 990), random(1.5, 4.5), '#fff', `opacity="${random(0.15, 0.45)}"`))}`),
};
