// The files that the tests upload, drawn from the demo's art.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gDepthPhoto, withOrientation } from '../../support/photos.mjs';

const LAYERS = ['valley-sky', 'valley-peaks', 'valley-pines'];
const SLIDES = ['aurora', 'dunes', 'lighthouse'];
/** Stands for where the portrait was taken. */
export const LOCATION = '59,54.6N';

async function draw({ svg, width, height, type }) {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d').drawImage(image, 0, 0, width, height);
  return canvas.toDataURL(type).split(',')[1];
}

const portraitOf = (ground, subject) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 30">
  <path fill="${ground}" d="M0 0h40v30H0z"/><path fill="${subject}" d="M14 9h12v12H14z"/></svg>`;

const FIRST_PICTURE_ID = 101;

/** Puts the pictures in the Media Library, with the ids and URLs that the frozen samples use, and gives their paths. */
export async function seedLibrary({ browser, site }) {
  const paths = await writePictures(browser, join(site.root, 'wp-content/uploads'));
  await site.php(
    `require_once ABSPATH . 'wp-admin/includes/image.php';
    foreach ($input as $index => $path) {
      $fields = ['import_id' => ${FIRST_PICTURE_ID} + $index, 'post_mime_type' => wp_check_filetype($path)['type']];
      $fields['post_title'] = pathinfo($path, PATHINFO_FILENAME);
      wp_generate_attachment_metadata(wp_insert_attachment($fields, $path), $path);
    }`,
    [...paths.layers, ...paths.slides, paths.flat, paths.map],
  );
  return paths;
}

/** Writes the files, and gives their paths. The portrait is large enough for WordPress to make a scaled copy. */
export async function writePictures(browser, folder) {
  mkdirSync(folder, { recursive: true });
  const page = await browser.newPage();
  const render = async (svg, width, height, type) =>
    Buffer.from(await page.evaluate(draw, { svg, width, height, type }), 'base64');
  const art = (name) => readFileSync(`demo/public/art/${name}.svg`, 'utf8');
  const write = (name, bytes) => {
    writeFileSync(join(folder, name), bytes);
    return join(folder, name);
  };

  const paths = { layers: [], slides: [] };
  for (const [index, name] of LAYERS.entries()) {
    paths.layers.push(write(`${index + 1}-${name}.png`, await render(art(name), 1280, 800, 'image/png')));
  }
  for (const name of SLIDES) {
    paths.slides.push(write(`${name}.jpg`, await render(art(`carousel/${name}`), 1440, 900, 'image/jpeg')));
  }
  const portrait = await render(portraitOf('#0000ff', '#ff0000'), 2800, 2100, 'image/jpeg');
  const blackNearMap = await render(portraitOf('#fff', '#000'), 400, 300, 'image/png');
  paths.portrait = write('portrait.jpg', withOrientation(gDepthPhoto(portrait, blackNearMap), 1, { note: LOCATION }));
  paths.map = write('map.png', await render(portraitOf('#000', '#fff'), 400, 300, 'image/png'));
  paths.flat = write('flat.jpg', await render(portraitOf('#0000ff', '#ff0000'), 800, 600, 'image/jpeg'));
  await page.close();
  return paths;
}
