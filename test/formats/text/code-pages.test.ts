import { expect } from '@open-wc/testing';
import { hiddenBy } from '../../../src/elements/scene/hide.js';
import { Bundle } from '../../../src/formats/bundle/bundle.js';
import { decodeIn, REGIONS } from '../../../src/formats/text/code-pages.js';
import { decodeText } from '../../../src/formats/text/text.js';
import { readTheme } from '../../../src/formats/theme/theme.js';
import { bytesOf, filesOf, image, zipOf } from '../../support/bundles.js';
import { fc, forAll, forAllAsync } from '../../support/property.js';
import { NAMES } from './code-page-names.js';

const hex = (digits) => Uint8Array.from(digits.match(/../g), (pair) => parseInt(pair, 16));
const join = (...parts) => bytesOf(new Blob(parts));
const [sky, ground] = await Promise.all([image(1, 1, 'blue'), image(2, 1, 'green')]);
const scriptNaming = (name) => join('background name:sky\r\nfloor name:', name, '\r\n');

/** A zip of `[name, content]` pairs. A name is text, or a list of text and bytes. */
async function zipNamed(...files) {
  const names = await Promise.all(files.map(([name]) => join(...[name].flat())));
  return zipOf({ ...files.map(([, content]) => content) }, { each: (index) => ({ name: names[index] }) });
}
const zipWith = (inScript, inZip) =>
  zipNamed(['theme.txt', scriptNaming(inScript)], ['sky.png', sky], [[inZip, '.png'], ground]);

async function read(source) {
  const bundle = await Bundle.open(await source, { marker: /^theme\.txt$/, signal: new AbortController().signal });
  const lines = await readTheme(bundle);
  return { bundle, lines, warnings: bundle.warnings.map(({ message }) => message) };
}

describe('a theme made on Windows', () => {
  for (const { name, ansi, ansiHex, oem, oemHex } of NAMES) {
    it(`finds ${name} in code pages ${ansi} and ${oem}`, async () => {
      const [inAnsi, inOem] = [hex(ansiHex), hex(oemHex)];
      const namedByFiles = {
        'Notepad and Explorer': ansi === oem ? zipWith(inAnsi, name) : zipWith(inAnsi, inOem),
        'a UTF-8 script': zipWith(name, inOem),
        'a UTF-8 script and ANSI names': zipWith(name, inAnsi),
        'UTF-8 names': zipWith(inAnsi, name),
        'a script from the command prompt': zipWith(inOem, name),
        'a folder': filesOf({ 'theme.txt': scriptNaming(inAnsi), 'sky.png': sky, [`${name}.png`]: ground }),
      };
      for (const [form, source] of Object.entries(namedByFiles)) {
        const { lines, warnings } = await read(source);
        expect([warnings, lines[1].name, lines[1].pictures[0][0].width], form).to.eql([[], name, 2]);
      }
      const { lines, warnings } = await read(zipWith(inAnsi, inAnsi));
      expect([warnings, lines[1].pictures[0][0].width], 'the same bytes on both sides').to.eql([[], 2]);
    });
  }

  it('has its true names, by their look alone, when script and zip share a code page', async () => {
    for (const { name, ansiHex } of NAMES.filter(({ name, ansi, oem }) => ansi === oem && !/图片|똠/.test(name))) {
      const { lines } = await read(zipWith(hex(ansiHex), hex(ansiHex)));
      expect(lines[1].name).to.equal(name);
    }
  });

  it('answers to `hide` in whichever code page was meant, where nothing can tell', async () => {
    const meanings = { c0e5: ['장', '厘'], c3a8: ['è', '猫'] };
    for (const [digits, names] of Object.entries(meanings)) {
      const { lines } = await read(zipWith(hex(digits), hex(digits)));
      const hiddenCount = (hide) => lines.filter(hiddenBy(hide)).length;
      expect([...names, '山'].map(hiddenCount)).to.eql([1, 1, 0]);
    }
  });

  it('reads a wrapper folder and numbered files whose second bytes are backslashes', async () => {
    const [folder, name] = [hex('955c'), hex('835c8389')];
    const script = join('add_char frames:2 name:', name);
    const frame = (number) => [[folder, '/', name, `_${number}.png`], ground];
    const { bundle, lines, warnings } = await read(zipNamed([[folder, '/theme.txt'], script], frame(1), frame(2)));
    expect([warnings, bundle.name, lines[0].name, lines[0].pictures[0].length]).to.eql([[], '表', 'ソラ', 2]);
  });

  it('reads a zip that mixes UTF-8 names with a code page', async () => {
    const script = 'background name:空\nfloor name:земля';
    const zip = zipNamed(['theme.txt', script], ['空.png', sky], [[hex('a7a5acabef'), '.png'], ground]);
    expect((await read(zip)).warnings).to.eql([]);
  });

  it('tells related code pages apart by one name among many', async () => {
    const shared = Array.from({ length: 60 }, (_, index) => index);
    const script = [...shared.map((index) => `floor name:é${index}`), 'floor name:chão'].join('\n');
    const files = shared.map((index) => [[hex('82'), `${index}.png`], ground]);
    const zip = zipNamed(['theme.txt', script], ...files, [[hex('6368846f'), '.png'], ground]);
    expect((await read(zip)).warnings).to.eql([]);
  });

  it('keeps the code pages that fit the other names when one image is missing, and names them', async () => {
    const script = join('floor name:', hex('e7e5ecebff'), '\nscreen name:', hex('f2f3ece0ed'));
    const { lines, warnings } = await read(zipNamed(['theme.txt', script], [[hex('a7a5acabef'), '.png'], ground]));
    expect(lines.map(({ name }) => name)).to.eql(['земля']);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/line 2: found no usable image "туман.png".*code page 1251.*UTF-8.*code page 866/);
  });

  it('says so when the script was saved without its letters', async () => {
    const { warnings } = await read(zipWith('?????', 'земля'));
    expect(warnings[0]).to.match(/"\?{5}.png".*encoding has lost letters.*UTF-8/);
  });
});

describe('text in a code page', () => {
  it('is told by its look', async () => {
    const comments = {
      'Фон и облака': 'd4eeed20e820eee1ebe0eae0',
      'Bäume und Büsche': '42e4756d6520756e642042fc73636865',
      'Příliš žluťoučký': '50f8ed6c699a209e6c759d6f75e86bfd',
      背景和云: 'b1b3beb0bacdd4c6',
      背景のくも: '94778c6982cc82ad82e0',
      '배경 구름': 'b9e8b0e620b1b8b8a7',
    };
    for (const [text, digits] of Object.entries(comments)) expect(await decodeText(hex(digits))).to.equal(text);
  });

  it('keeps its ASCII, and gives one character a byte in every OEM table', () => {
    const singleByte = REGIONS.flatMap(({ ansi, oem }) => oem.filter((page) => page !== ansi && page !== 864));
    forAll(fc.constantFrom(...singleByte), fc.uint8Array({ min: 0x20, size: 'large' }), (codePage, bytes) => {
      const characters = [...decodeIn(codePage, bytes)];
      expect(characters).to.have.length(bytes.length);
      bytes.forEach((byte, at) => byte < 0x7f && expect(characters[at]).to.equal(String.fromCharCode(byte)));
    });
  });

  it('gives text for any bytes', () =>
    forAllAsync(fc.uint8Array(), async (bytes) => void expect(await decodeText(bytes)).to.be.a('string')));
});
