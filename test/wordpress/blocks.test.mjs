// From the zip to a published, moving page, using only the dashboard.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, it } from 'node:test';
import { eventually } from '../support/e2e.mjs';
import { press } from './support/dashboard.mjs';
import { assertShifts, assertSubjectAt, centred, middleRow, pointAt } from './support/measure.mjs';
import { LOCATION, writePictures } from './support/pictures.mjs';
import { onEachVersion } from './support/suite.mjs';
import { PHONE } from './support/tab.mjs';

const STACK = '.wp-block-xl-stack-stack > xl-stack';
const PHOTO = '.wp-block-xl-stack-photo';
const MARKUP = `<img src=x onerror=alert(1)> "R&D" &lt; --> it's`;

onEachVersion('blocks', (world) => {
  let pictures;
  before(async () => (pictures = await writePictures(world.browser, join(world.site.root, '../pictures'))));

  it('an Admin builds a parallax stack from the Media Library', async () => {
    const { admin } = world;
    await admin.addToLibrary(pictures.layers);
    await admin.edit();
    assert.equal(
      admin.canvas !== admin.page.mainFrame(),
      world.version !== '6.1',
      'Whether the editor is in an iframe.',
    );
    await admin.writeTitle('The valley');
    await admin.insert('Parallax stack');
    await press(admin.canvas, 'Media Library', '.wp-block-xl-stack-stack');
    await admin.choose('1-valley-sky', '2-valley-peaks', '3-valley-pines');
    await admin.fill('Height', '400');
    await admin.fill('On phones', '300');
    await admin.fill('Depth of layer 1', '7');
    await admin.fill('Depth of layer 3', '0');
    await admin.fill('Intensity on phones (%)', '50');
    await press(admin.page, 'Add text');
    await admin.write(`${STACK} h2`, 'Quiet');

    // Depth n travels −1 − 1.5(n − 1) percent of the width. The second layer and the text have 3 and 1 by their order.
    const travel = [-10, -4, 0, -1];
    // The preset decelerates.
    const at = (x) => travel.map((percent) => percent * x * (2 - Math.abs(x)));
    const inEditor = await centred(admin.canvas, STACK);
    await pointAt(admin.page, inEditor, 0.8);
    await assertShifts(admin.canvas, STACK, at(0));
    await admin.page.mouse.click(inEditor.x + 40, inEditor.y + inEditor.height - 40);
    await pointAt(admin.page, inEditor, 0.8);
    await assertShifts(admin.canvas, STACK, at(0.8));

    await press(admin.page, 'Select layer 1');
    await admin.fill('Alternative text', 'A sunset');
    const id = await admin.publish();

    const { page } = await world.visit(id);
    const box = await centred(page, `${STACK}:defined`);
    assert.equal(box.height, 400);
    await pointAt(page, box, -0.9);
    await assertShifts(page, STACK, at(-0.9));
    const isWhite = (pixel) => pixel.every((channel) => channel > 250);
    const isGround = (pixel) => pixel.join() === '28,32,48';
    await eventually(async () => {
      const row = await middleRow(page, box);
      assert.ok(row.some(isWhite), 'The text shows.');
      assert.ok(row.filter(isGround).length < 5, 'No edge of a picture shows.');
    });
    const images = await page.$$eval(`${STACK} img`, (all) => all.map(({ alt, srcset }) => ({ alt, srcset })));
    assert.deepEqual(
      images.map(({ alt }) => alt),
      ['A sunset', '', ''],
    );
    for (const { srcset } of images) assert.match(srcset, /-768x480\.png 768w/);

    const { page: phone } = await world.visit(id, PHONE);
    const phoneBox = await centred(phone, `${STACK}:defined`);
    assert.equal(phoneBox.height, 300);
    await phone.touchscreen.touchStart(phoneBox.x + phoneBox.width * 0.9, phoneBox.y + 150);
    await assertShifts(
      phone,
      STACK,
      at(0.8).map((percent) => percent * 0.5),
    );
    assert.equal(await phone.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
  });

  it('an Author builds a tilt card and a carousel, and what they type stays text', async () => {
    const { author } = world;
    await author.edit();
    await author.writeTitle('Trips');
    await author.insert('Parallax carousel');
    await author.upload('.wp-block-xl-stack-carousel', pictures.slides);
    await author.fill('Name', MARKUP);
    await author.canvas.locator('xl-slide:defined').click();
    await author.fill('Alternative text', MARKUP);
    await author.write('xl-slide [contenteditable=true]', '<b>Oslo</b> & on');
    await author.insert('Tilt card');
    await author.write('.xl-card h3', 'Field guide');
    const id = await author.publish();

    await author.edit(id);
    assert.deepEqual((await author.validBlocks()).filter((name) => name.startsWith('xl-')).sort(), [
      'xl-stack/card',
      'xl-stack/carousel',
      ...Array(3).fill('xl-stack/slide'),
    ]);

    const { page } = await world.visit(id);
    const box = await centred(page, 'xl-carousel:defined');
    const texts = await page.$eval('xl-carousel', (carousel) => [
      carousel.getAttribute('aria-label'),
      carousel.querySelector('img').alt,
      carousel.querySelector('[slot=caption]').textContent,
    ]);
    assert.deepEqual(texts, [MARKUP, MARKUP, '<b>Oslo</b> & on']);
    assert.equal(await page.$('[onerror]'), null);
    await page.locator('xl-carousel >>> [part~=previous]').click();
    await eventually(async () => {
      const last = await (await page.$('xl-slide:last-of-type')).boundingBox();
      assert.ok(Math.abs(last.x - box.x) < 2, 'The last slide comes before the first.');
    });

    const card = await centred(page, '.wp-block-xl-stack-card > xl-stack');
    await pointAt(page, card, 0.9);
    await eventually(async () => {
      const degrees = await page.$eval('.xl-card', (layer) => {
        const { m11, m13 } = new DOMMatrix(getComputedStyle(layer).transform);
        return (Math.atan2(-m13, m11) * 180) / Math.PI;
      });
      assert.ok(Math.abs(degrees - 9) < 0.3, `The card has turned by ${degrees}°.`);
    });
  });

  it('an Author’s 3D photo takes its depth from the original, which visitors are not sent', async () => {
    const { author } = world;
    await author.addToLibrary([pictures.portrait]);
    await author.edit();
    await author.writeTitle('A portrait');
    await author.insert('3D photo');
    await press(author.canvas, 'Media Library', PHOTO);
    await author.choose('portrait');
    await author.fill('Strength', '8');
    await author.fill('Focus', '0');
    const inEditor = await centred(author.canvas, 'xl-photo:defined');
    await pointAt(author.page, inEditor, -0.5);
    await assertSubjectAt(author.page, inEditor, 0.5 - 0.08 * 0.5);
    const id = await author.publish();

    const { page, requests } = await world.visit(id);
    const box = await centred(page, 'xl-photo:defined');
    await pointAt(page, box, 0.75);
    await assertSubjectAt(page, box, 0.5 + 0.08 * 0.75);

    const html = await page.content();
    assert.doesNotMatch([html, ...requests].join(), /uploads\/\S*portrait/);
    assert.equal(await page.$eval('xl-photo img', (image) => image.getAttribute('width')), '2048');
    const files = new Set(html.match(/http:[^\s"]+\/uploads\/[^\s"]+/g));
    assert.ok(readFileSync(pictures.portrait).includes(LOCATION));
    assert.ok(files.size > 2, 'The picture, its smaller copies and the map.');
    for (const url of files) assert.ok(!(await (await fetch(url)).text()).includes(LOCATION), url);
  });

  it('Replace on a 3D photo never sends an original to the server', async () => {
    const { author } = world;
    const uploads = join(world.site.root, 'wp-content/uploads');
    const filesWithLocation = () =>
      readdirSync(uploads, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile() && readFileSync(join(entry.parentPath, entry.name)).includes(LOCATION))
        .map(({ name }) => name);
    await author.edit();
    await author.insert('3D photo');
    await author.upload(PHOTO, [pictures.flat]);
    await press(author.page, 'Replace');
    const before = filesWithLocation();

    await press(author.canvas, 'Media Library', PHOTO);
    await author.page.waitForSelector('.media-modal .attachment');
    assert.equal(await author.page.$('input[type=file]:not(.wp-block *), .uploader-window'), null);
    await author.page.locator('.media-modal-close').click();

    await author.upload(PHOTO, [pictures.portrait]);
    await author.canvas.waitForSelector('xl-photo');
    assert.deepEqual(filesWithLocation(), before);
  });

  it('a 3D photo explains a damaged file and a missing depth, and takes a separate map', async () => {
    const { admin } = world;
    const damaged = join(world.site.root, '../damaged.jpg');
    writeFileSync(damaged, 'Not a picture');
    await admin.addToLibrary([pictures.map]);
    await admin.edit();
    await admin.insert('3D photo');
    await admin.upload(PHOTO, [damaged]);
    assert.match(await admin.notice(PHOTO, 'error'), /damaged\.jpg/);
    await admin.upload(PHOTO, [pictures.flat]);
    assert.match(await admin.notice(PHOTO, 'warning'), /holds no depth/);
    await press(admin.canvas, 'Choose a depth map', PHOTO);
    await admin.choose('map');
    const box = await centred(admin.canvas, 'xl-photo:defined');
    await pointAt(admin.page, box, 0.9);
    await assertSubjectAt(admin.page, box, 0.5 + 0.04 * 0.5 * 0.9);
  });
});
