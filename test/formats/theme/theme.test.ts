import { expect } from '@open-wc/testing';
import { Bundle } from '../../../src/formats/bundle/bundle.js';
import { readTheme } from '../../../src/formats/theme/theme.js';
import { bytesOf, failureOf, fields, filesOf, image, zipOf } from '../../support/bundles.js';

/** Each image is as wide as its place in `names`, from 1, so that widths tell which files were picked. */
async function read(script, names, more = {}) {
  const images = Object.fromEntries(names.map((name, index) => [`${name}.png`, image(index + 1, 1, 'red')]));
  const files = await filesOf({ 'theme.txt': script, ...images, ...more });
  const bundle = await Bundle.open(files, { marker: /^theme\.txt$/, signal: new AbortController().signal });
  const actors = await readTheme(bundle);
  return {
    actors,
    picked: actors.map(({ pictures }) => pictures.map((row) => row.map(({ width }) => names[width - 1]).join(' '))),
    warnings: bundle.warnings.map(({ message }) => message),
  };
}

describe("a theme's images", () => {
  const cases = [
    ['name:a', ['a']],
    ['name:a', ['a_1']],
    ['name:a', ['a_1_1']],
    ['name:a frames:2', ['a_1 a_2']],
    ['name:a frames:2', ['a_1_1 a_1_2']],
    ['name:a frames:2', ['a_0 a_1'], 'a_2'],
    ['name:a variations:2', ['a_1_1', 'a_2_1']],
    ['name:a variations:2', ['a_1', 'a_2']],
    ['name:a variations:2 frames:2', ['a_1_1 a_1_2', 'a_2_1 a_2_2']],
    ['name:a variations:2 frames:2', ['a_0_0 a_0_1', 'a_1_0 a_1_1']],
    ['name:a variations:2 frames:2', ['a_1_0 a_1_1', 'a_2_0 a_2_1']],
    ['name:Street_Layer0 variations:2', ['street_layer0_1_1', 'STREET_LAYER0_2_1'], 'street_1_1'],
    ['name:a_1 frames:2', ['a_1_1 a_1_2'], 'a_1'],
  ];
  for (const [keys, expected, decoy] of cases) {
    it(`${keys} finds ${expected.join(', ')}`, async () => {
      const { picked, warnings } = await read(`add_sprite ${keys}`, [...expected.join(' ').split(' '), decoy ?? 'z']);
      expect([picked, warnings]).to.eql([[expected], []]);
    });
  }

  it('warns of what is missing or damaged, in the order of lines, and plays the rest', async () => {
    const script = [
      'floor name:gras',
      'oops',
      'add_char name:cat frames:4',
      'add_char name:dog frames:2',
      'screen name:bad',
    ];
    const names = ['grass', 'cat_1', 'cat_3', 'dog'];
    const { picked, warnings } = await read(script.join('\n'), names, { 'bad.png': 'no image' });
    expect(picked).to.eql([['cat_1 cat_3'], ['dog']]);
    expect(warnings).to.eql([
      'theme.txt, line 1: found no usable image "gras.png" (did you mean "grass.png"?).',
      'theme.txt, line 2: unknown command "oops".',
      'theme.txt, line 3: found no usable image "cat_2.png", nor 1 more.',
      'theme.txt, line 4: found no usable image "dog_1.png".',
      'theme.txt, line 5: found no usable image "bad.png".',
    ]);
  });

  it('warns when between names too few sprites', async () => {
    const script = 'add_sprite name:house instances:2\nadd_char name:cat type:between between:';
    expect((await read(`${script}House`, ['house', 'cat'])).warnings).to.eql([]);
    expect((await read(`${script}hous`, ['house', 'cat'])).warnings).to.eql([
      'theme.txt, line 2: between needs two sprites named "hous" (did you mean "house"?).',
    ]);
  });

  it('fails when nothing is left to draw', async () => {
    expect(await failureOf(read('\nflor name:a', ['a']))).to.include({
      code: 'bad-script',
      line: 2,
      message: 'theme.txt, line 2: unknown command "flor" (did you mean "floor"?). Nothing is left to draw.',
    });
    expect((await failureOf(read('', ['a']))).message).to.equal('theme.txt: nothing to draw.');
  });

  it('only warns of a web page that was saved as an image', async () => {
    const { picked, warnings } = await read('floor name:a\nscreen name:glow', ['a'], { 'glow.png': '<!doctype html>' });
    expect([picked, warnings]).to.eql([[['a']], ['theme.txt, line 2: found no usable image "glow.png".']]);
  });

  it('points out a misnamed script, and a zip inside the zip', async () => {
    const failureFor = async (contents) => {
      const options = { marker: /^theme\.txt$/, signal: new AbortController().signal };
      return failureOf(readTheme(await Bundle.open(await zipOf(contents), options)));
    };
    expect((await failureFor({ 'Theme.txt.txt': '' })).message).to.equal(
      'bundle: found no theme.txt, only "theme.txt.txt".',
    );
    expect((await failureFor({ 'theme.zip': '' })).message).to.match(/found no theme.txt; .*try "theme.zip" itself/);
  });

  it('decodes an image once, however many lines name it', async () => {
    const { actors } = await read('floor name:a\nadd_sprite name:a', ['a']);
    expect(actors[0].pictures[0][0].image).to.equal(actors[1].pictures[0][0].image);
  });

  it('refuses over 50,000 instances, at the line that passes the limit', async () => {
    const script = 'add_sprite name:a instances:30000\nadd_particle name:a instances:';
    await read(`${script}20000`, ['a']);
    const error = await failureOf(read(`${script}20001`, ['a']));
    expect(error).to.include({
      code: 'limit-instances',
      message: 'theme.txt, line 2: over the limit of 50000 instances.',
    });
  });

  it('refuses to look for more images than a bundle can hold', async () => {
    const error = await failureOf(read('add_sprite name:a frames:99999 variations:99999', ['a_1_1']));
    expect(error).to.include({ code: 'limit-entries', line: 1 });
  });

  it('counts decoded pixels toward the unpacked limit, from headers alone', async () => {
    const header = (await bytesOf(image(1, 1, 'red'))).slice(0, 24);
    header.set(fields([8192, 4], [8192, 4]).reverse(), 16);
    const huge = { 'a.png': header, 'b.png': header, 'c.png': header };
    const decode = window.createImageBitmap;
    let decodeCount = 0;
    window.createImageBitmap = (...args) => (decodeCount++, decode(...args));
    const error = await failureOf(read('floor name:a\nfloor name:b\nfloor name:c', [], huge));
    window.createImageBitmap = decode;
    expect(error.code).to.equal('limit-unpacked');
    expect(error.message).to.match(/use fewer or smaller images/);
    expect(decodeCount).to.equal(0);
  });
});
