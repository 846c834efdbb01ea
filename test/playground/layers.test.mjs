// What layered files hold that is easy to misread, and their limits.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { activeSvg, FIGMA, svg } from './drawings.mjs';
import { ora, psd, rectangle } from './layered-files.mjs';
import { BLUE, GREEN, GREY, looksOf, RED, WHITE, YELLOW } from './looks.mjs';
import { becomes, comesToMatch, file, plainPng, userOf } from './user.mjs';
import { eventually, inEachBrowser, serve } from '../support/e2e.mjs';
import { useSite } from '../support/site.mjs';

const site = useSite();

const PAGE = [0, 0, 200, 100];
const rgb = ([r, g, b]) => ({ r, g, b });
const artboard = (name, [left, top, width, height], fields, children) => ({
  name,
  blendMode: 'pass through',
  artboard: { rect: { left, top, right: left + width, bottom: top + height }, ...fields },
  children,
});

/** A PNG that only claims to have this size. */
function pngClaiming(width, height) {
  const png = plainPng(1, 1, RED);
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  return png;
}

inEachBrowser('the playground', (browser) => {
  const user = userOf(browser);
  const { open, looksLike, rest, zipOfFiles, openDownloadedPage } = looksOf(browser, user, site);

  /** `layers` are from back to front. */
  async function expectToOpen(name, contents, layers, points) {
    await user.drop(file(name, contents));
    await becomes(user.layers, layers.toReversed());
    await rest();
    await looksLike(points);
  }

  describe('with a PSD', () => {
    it('opens artboards into their layers, with their backgrounds and their clipping', async () => {
      await open();
      const scene = [rectangle(PAGE, BLUE, { name: 'Sky' }), rectangle([0, 60, 200, 40], GREEN, { name: 'Hill' })];
      await expectToOpen(
        'one.psd',
        psd(200, 100, [artboard('Hero', PAGE, { backgroundType: 1 }, scene)]),
        ['Sky', 'Hill'],
        [
          [100, 30, BLUE],
          [100, 80, GREEN],
        ],
      );

      const bar = rectangle([20, 40, 160, 20], YELLOW, { name: 'Bar' });
      const dot = rectangle([150, 10, 20, 20], BLUE, { name: 'Dot' });
      const boards = [
        artboard('Right', [100, 0, 100, 100], { backgroundType: 1 }, [dot]),
        artboard('Left', [0, 0, 100, 100], { backgroundType: 4, color: rgb(RED) }, [bar]),
      ];
      await expectToOpen(
        'two.psd',
        psd(200, 100, boards),
        ['Background', 'Dot', 'Background-2', 'Bar'],
        [
          [50, 20, RED],
          [50, 50, YELLOW],
          [150, 50, WHITE],
          [160, 20, BLUE],
        ],
      );
    });

    it('blends through a group that something is clipped to, and a base apart from its clipped layers', async () => {
      const glow = rectangle([0, 0, 80, 100], [100, 0, 0], { name: 'Glow', blendMode: 'linear dodge' });
      const layers = [
        rectangle(PAGE, GREY, { name: 'Grey' }),
        { name: 'Group', blendMode: 'pass through', children: [glow] },
        rectangle([60, 0, 40, 40], BLUE, { name: 'Patch', clipping: true }),
        rectangle([120, 0, 60, 100], RED, { name: 'Tint', blendMode: 'multiply', blendClippendElements: false }),
        rectangle([120, 0, 80, 40], GREEN, { name: 'Label', clipping: true }),
      ];
      await open();
      await expectToOpen(
        'clip.psd',
        psd(200, 100, layers),
        ['Grey', 'Group, Glow', 'Group', 'Tint', 'Tint-2'],
        [
          [30, 70, [228, 128, 128]],
          [70, 20, BLUE],
          [90, 20, GREY],
          [150, 70, [128, 0, 0]],
          [150, 20, GREEN],
          [190, 20, GREY],
        ],
      );
    });

    it('adds colours and not alpha in a linear dodge, and says when CSS cannot', async () => {
      const dodged = (below, above) =>
        psd(200, 100, [
          rectangle(PAGE, below, { name: 'Below', opacity: 0.5 }),
          rectangle(PAGE, above, { name: 'Above', opacity: 0.5, blendMode: 'linear dodge' }),
        ]);
      await open();
      await user.drop(file('greys.psd', dodged(GREY, GREY)));
      await comesToMatch(user.notice, /Not kept: the blend mode linear dodge \(now [a-z-]+\) in “Above”/);
      await user.drop(file('dodge.psd', dodged(BLUE, RED)));
      await comesToMatch(user.notice, /^Opened “dodge.psd” as 2 layers\.(?!.*Not kept)/);
      await openDownloadedPage();
      await browser.evaluate(() => (document.body.style.background = '#fff'));
      await rest();
      // A quarter each of blue, red, their sum, and the page.
      await looksLike([[100, 50, [191, 64, 191]]]);
    });

    it('draws a gradient fill that was saved without pixels', async () => {
      const colorStops = [RED, BLUE].map((colour, location) => ({ color: rgb(colour), location, midpoint: 0.5 }));
      const vectorFill = { type: 'solid', name: 'Dusk', colorStops, opacityStops: [], style: 'linear', angle: 0 };
      await open();
      await expectToOpen(
        'fill.psd',
        psd(200, 100, [{ name: 'Fill', vectorFill }]),
        ['Fill'],
        [
          [50, 50, [191, 0, 64]],
          [150, 50, [64, 0, 191]],
        ],
      );
    });
  });

  it('reads the blend modes that Krita names itself', async () => {
    const layer = (mode, x) => `<layer name="${mode}" src="red.png" x="${x}" composite-op="krita:${mode}"/>`;
    const stack = `${layer('exclusion', 0)}${layer('linear_dodge', 100)}<layer name="Ground" src="ground.png"/>`;
    const pictures = { 'red.png': [100, 100, RED], 'ground.png': [200, 100, [50, 100, 150]] };
    await open();
    await expectToOpen(
      'krita.ora',
      ora(200, 100, stack, pictures),
      ['Ground', 'linear_dodge', 'exclusion'],
      [
        [50, 50, [205, 100, 150]],
        [150, 50, [255, 100, 150]],
      ],
    );
    assert.doesNotMatch(await user.notice(), /Not kept/);
  });

  describe('with an SVG', () => {
    it('goes to a page of vector layers that looks like it', async () => {
      const points = [
        [310, 60, [255, 233, 168]],
        [90, 105, WHITE],
        [90, 140, [81, 64, 127]],
        [200, 225, [46, 139, 107]],
        [270, 218, [25, 74, 71]],
      ];
      await open();
      await expectToOpen(
        'hero.svg',
        FIGMA,
        ['Background', 'Night sky', 'Moon', 'Горы', 'Shapes', 'Tree, Shadow', 'Tree'],
        points,
      );
      const images = Object.keys(await zipOfFiles()).filter((path) => path.startsWith('images/'));
      assert.deepEqual(
        images.map((path) => path.split('.').pop()),
        Array(7).fill('svg'),
      );
      await openDownloadedPage();
      await rest();
      await looksLike(points);
    });

    it('runs and fetches nothing: in the playground, in a page, or opened by itself', async (test) => {
      const server = await serve();
      test.after(() => server.close());
      const leaks = () => server.requests.filter((path) => path.startsWith('/leak/'));
      const drawing = activeSvg(server.origin);
      const points = [
        [50, 120, RED],
        [200, 120, BLUE],
      ];
      async function openAlone(path, body) {
        server.pages.set(path, { body, headers: { 'content-type': 'image/svg+xml' } });
        await browser.open(server.origin + path);
      }

      await open();
      await expectToOpen('active.svg', drawing, ['Back', 'Front'], points);
      assert.match(await user.notice(), /Not kept: scripts; pictures, fonts or styles that are in other files/);
      await user.drop(file('flat.svg', drawing), file('dot.png', plainPng(2, 2, GREEN)));
      await comesToMatch(async () => (await user.layers()).join(), /flat\.svg/);
      const exported = Object.entries(await zipOfFiles()).filter(([path]) => path.endsWith('.svg'));
      assert.equal(exported.length, 3);
      const page = readFileSync(await user.download('Download page', 'parallax.html'));
      server.pages.set('/page.html', { body: page });
      await browser.open(`${server.origin}/page.html`);
      for (const [index, [, bytes]] of exported.entries()) await openAlone(`/${index}.svg`, Buffer.from(bytes));
      assert.deepEqual(leaks(), []);

      // The same server does hear from the file as it came.
      await openAlone('/original.svg', drawing);
      await eventually(() => assert.ok(['/leak/script', '/leak/image'].every((path) => leaks().includes(path))));
    });
  });

  it('splits a group of a PSD or of an SVG, and looks the same', async () => {
    const parts = [
      rectangle([20, 20, 60, 60], RED, { name: 'Trunk' }),
      rectangle([120, 20, 60, 60], GREEN, { name: 'Crown' }),
    ];
    const square = (id, x, fill) => `<rect id="${id}" x="${x}" y="20" width="60" height="60" fill="${fill}"/>`;
    const files = {
      'tree.psd': psd(400, 240, [
        rectangle([0, 0, 400, 240], BLUE, { name: 'Sky' }),
        { name: 'Tree', children: parts },
      ]),
      'tree.svg': svg(`<g id="Sky"><rect width="400" height="240" fill="#00f"/></g>
        <g id="Tree">${square('Trunk', 20, '#f00')}${square('Crown', 120, '#0f0')}</g>`),
    };
    const points = [
      [50, 50, RED],
      [100, 50, BLUE],
      [150, 50, GREEN],
    ];
    await open();
    for (const [name, contents] of Object.entries(files)) {
      await expectToOpen(name, contents, ['Sky', 'Tree'], points);
      await user.click('Tree');
      await user.click('Split');
      await becomes(user.layers, ['Crown', 'Trunk', 'Sky']);
      await rest();
      await looksLike(points);
    }
  });

  it('names the true cause of a refusal, and a limit before it decodes', async () => {
    const refused = [
      ['a.png', pngClaiming(20_000, 20_000), 'it is 20000 × 20000 px, and the limit is 100 megapixels'],
      ['b.psd', psd(9, 9, [rectangle([0, 0, 9, 9], RED, { hidden: true })]), 'it has no visible layer'],
      [
        'c.psd',
        psd(9, 9, [{ name: 'Negative', adjustment: { type: 'invert' } }]),
        'it holds only what cannot be kept: adjustments in “Negative”',
      ],
      [
        'd.ora',
        ora(9, 9, '<layer name="Sky" src="sky.png"/>', {}),
        'it holds only what cannot be kept: a missing or damaged picture in “Sky”',
      ],
      ['e.ora', ora(9, 9, '', {}).subarray(0, 100), 'damaged or cut short'],
      ['f.ai', '%PDF-1.6', 'a PDF or an Illustrator file; export it as SVG'],
      ['g.svg', FIGMA.slice(0, 300), 'a damaged SVG'],
    ];
    await open();
    await user.drop(...refused.map(([name, contents]) => file(name, contents)));
    await comesToMatch(user.notice, /^Could not add/);
    const notice = await user.notice();
    for (const [name, , cause] of refused) assert.ok(notice.includes(`“${name}”: ${cause}`), `${name} in: ${notice}`);
  });
});
