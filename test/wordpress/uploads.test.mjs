// Files on their way into the blocks, and what the editor says when one cannot be used.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, it } from 'node:test';
import { eventually, serve } from '../support/e2e.mjs';
import { press } from './support/dashboard.mjs';
import { assertSubjectAt, centred, pointAt } from './support/measure.mjs';
import { seedLibrary } from './support/pictures.mjs';
import { onEachVersion } from './support/suite.mjs';

const STACK = '.wp-block-xl-stack-stack';
const PHOTO = '.wp-block-xl-stack-photo';

/** The first box of a HEIC file, which is all that tells it apart. */
const HEIC = Buffer.concat([Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'), Buffer.alloc(200)]);

/** With the default strength and focus, the subject follows the pointer by 2% of the photo's width. */
async function assertPhotoMoves(page, frame = page) {
  const box = await centred(frame, 'xl-photo:defined');
  await pointAt(page, box, 0.9);
  await assertSubjectAt(page, box, 0.5 + 0.02 * 0.9);
}

onEachVersion('uploads', (world) => {
  let pictures;
  before(async () => (pictures = await seedLibrary(world)));

  const write = (name, content) => {
    writeFileSync(join(world.site.root, '..', name), content);
    return join(world.site.root, '..', name);
  };
  const attachmentCount = () => world.site.php('return array_sum((array) wp_count_attachments());');
  const photoAttributes = ({ page }) =>
    page.evaluate(() => window.wp.data.select('core/block-editor').getBlocks()[0].attributes);
  async function newPhoto(dashboard) {
    await dashboard.edit();
    await dashboard.writeTitle('A photo');
    await dashboard.insert('3D photo');
  }

  it('keeps the pictures that arrive, and names each file that does not', async () => {
    const { author } = world;
    const refused = [
      write('2-logo.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>'),
      write('notes.txt', 'A'),
      write('phone.heic', HEIC),
    ];
    const before = await attachmentCount();
    await author.edit();
    await author.insert('Parallax stack');
    await author.upload(STACK, [...refused, ...pictures.layers]);
    assert.match(await author.notice(STACK, 'error'), /2-logo\.svg was not uploaded: .+notes\.txt.+phone\.heic/);
    assert.equal((await author.canvas.$$(`${STACK} img`)).length, 3);
    assert.equal(await attachmentCount(), before + 3);
  });

  it('names a HEIC, and gives the steps through the playground for a photo with no depth', async () => {
    const { author } = world;
    await newPhoto(author);
    await author.upload(PHOTO, [write('IMG_1.jpg', HEIC)]);
    assert.match(await author.notice(PHOTO, 'error'), /IMG_1\.jpg is a HEIC.*playground.*Download 3D JPEG/);

    // As WordPress records a HEIC that the server has converted.
    writeFileSync(join(world.site.root, 'wp-content/uploads/flat.heic'), HEIC);
    await world.site.php(
      "wp_update_attachment_metadata(107, ['original_image' => 'flat.heic'] + wp_get_attachment_metadata(107));",
    );
    await press(author.canvas, 'Media Library', PHOTO);
    await author.choose('flat');
    assert.match(await author.notice(PHOTO, 'warning'), /playground.*Make it 3D.*Download 3D JPEG.*Replace/);

    await author.upload(`${PHOTO} .components-notice`, [pictures.map]);
    await assertPhotoMoves(author.page, author.canvas);
  });

  it('finds the map of a picture that it made, keeps the alternative text, and notices a deleted map', async () => {
    const { author, site } = world;
    await newPhoto(author);
    await author.upload(PHOTO, [pictures.portrait]);
    await author.fill('Alternative text', 'A red square');
    const made = await photoAttributes(author);
    const count = await attachmentCount();
    const chooseAgain = async () => {
      await press(author.page, 'Replace');
      await press(author.canvas, 'Media Library', PHOTO);
      await author.choose('Made earlier');
      await author.canvas.waitForSelector(`${PHOTO} img`);
      assert.deepEqual(await photoAttributes(author), made);
    };
    await site.php("wp_update_post(['ID' => $input, 'post_title' => 'Made earlier']);", made.id);
    await chooseAgain();
    // 0.2.0 did not record the map.
    assert.ok(await site.php("return delete_post_meta($input, 'xl_stack_depth_map');", made.id));
    await chooseAgain();
    assert.equal(await attachmentCount(), count);

    const id = await author.publish();
    await site.php('wp_delete_attachment($input, true);', made.depthId);
    await author.edit(id);
    assert.match(await author.notice(PHOTO, 'warning'), /no longer on the server/);
    await author.page.goto('about:blank');
    for (const problem of author.problems.splice(0)) assert.match(problem, /depth\.png|404/);
  });

  it('works with uploads on another origin, and says what is missing when that origin sends no CORS header', async (test) => {
    const { author, site } = world;
    const cdn = await serve(site.root);
    test.after(() => cdn.close());
    site.origins.push(cdn.origin);
    site.addPlugin(test, `add_filter('pre_option_upload_url_path', fn() => '${cdn.origin}/wp-content/uploads');`);
    const headers = { 'access-control-allow-origin': site.origin, 'cache-control': 'no-store' };
    cdn.pages.get = () => ({ headers });

    await author.addToLibrary([write('on-cdn.jpg', readFileSync(pictures.portrait))]);
    await newPhoto(author);
    await press(author.canvas, 'Media Library', PHOTO);
    await author.choose('on-cdn');
    await assertPhotoMoves(author.page, author.canvas);
    const { url, depthUrl } = await photoAttributes(author);
    assert.ok(url.startsWith(cdn.origin) && depthUrl.startsWith(cdn.origin));
    const id = await author.publish();
    await assertPhotoMoves((await world.visit(id)).page);
    assert.deepEqual(author.problems, []);

    delete headers['access-control-allow-origin'];
    const visit = await world.visit(id);
    const box = await centred(visit.page, 'xl-photo:defined');
    await eventually(() => assert.match(visit.problems.join(), /must send CORS headers/));
    await pointAt(visit.page, box, 0.9);
    await assertSubjectAt(visit.page, box, 0.5);
    await author.edit(id);
    assert.match(await author.notice(PHOTO, 'warning'), /Access-Control-Allow-Origin/);
    await author.select('xl-stack/photo');
    await press(author.page, 'Replace');
    await press(author.canvas, 'Media Library', PHOTO);
    await author.choose('on-cdn');
    assert.match(await author.notice(PHOTO, 'error'), /could not be read from .*on-cdn\.jpg\. Upload it/);
    for (const { page, problems } of [author, visit]) {
      await page.goto('about:blank');
      for (const problem of problems.splice(0)) assert.ok(problem.includes(`:${cdn.port}`), problem);
    }
  });
});
