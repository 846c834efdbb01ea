import { expect } from '@open-wc/testing';
import { deflateSync, gzipSync } from 'fflate';
import { Bundle } from '../../../src/formats/bundle/bundle.js';
import { imageSize } from '../../../src/formats/image/image-size.js';
import { nextTask } from '../../../src/formats/short-tasks.js';
import { decodeText } from '../../../src/formats/text/text.js';
import { bytesOf, crc32, failureOf, fields, filesOf, image, zipOf } from '../../support/bundles.js';
import { fc, forAllAsync } from '../../support/property.js';

const MEGABYTE = 2 ** 20;
const open = async (source, signal = new AbortController().signal) =>
  Bundle.open(await source, { marker: /^theme\.txt$/, signal });
const read = async (source, path = 'theme.txt') => (await open(source)).text(path);
const utf8 = (text) => new TextEncoder().encode(text);

async function expectFailure(promise, code, message) {
  const error = await failureOf(promise);
  expect(error.code, error.message).to.equal(code);
  expect(error.message).to.match(message);
}

/** The calls that `action` makes to a method. */
async function callsTo(owner, method, action) {
  const original = owner[method];
  const calls = [];
  owner[method] = function (...args) {
    calls.push({ target: this, args });
    return original.apply(this, args);
  };
  await action().finally(() => (owner[method] = original));
  return calls;
}

const bytesReadBy = async (action) =>
  (await callsTo(Blob.prototype, 'arrayBuffer', action)).reduce((sum, { target }) => sum + target.size, 0);

describe('bundles as users bring them', () => {
  const clean = { 'theme.txt': 'script', 'art/café.png': 'picture' };
  const renamed = (rename) => Object.fromEntries(Object.entries(clean).map(([path, text]) => [rename(path), text]));
  const dosName = Uint8Array.of(...utf8('art/caf'), 0x82, ...utf8('.png'));
  const forPicture = (overrides) => ({ each: (path) => (path.endsWith('.png') ? overrides : {}) });
  const unicodePath = (path, inHeader) =>
    Uint8Array.of(
      ...fields([0x7075, 2], [5 + utf8(path).length, 2], [1, 1], [crc32(utf8(inHeader)), 4]),
      ...utf8(path),
    );
  const between = async (before, zip, after = '') => new Blob([before, await zip, after]);

  const forms = {
    'deflated entries': () => zipOf(clean),
    'stored entries': () => zipOf(clean, { stored: true }),
    'sizes after the data, as streaming tools write them': () => zipOf(clean, { streamed: true }),
    Zip64: () => zipOf(clean, { zip64: true }),
    'a long comment': () => zipOf(clean, { comment: 'c'.repeat(65535) }),
    'a wrapper folder': () => zipOf({ 'Wrap/': '', ...renamed((path) => `Wrap/${path}`) }),
    'a wrapper folder beside a readme': () => zipOf({ 'readme.txt': '', ...renamed((path) => `a/b/${path}`) }),
    'a backup in a subfolder': () => zipOf({ 'old/theme.txt': 'old', ...clean }),
    'the litter of macOS': () =>
      zipOf({ '__MACOSX/theme.txt': 'no', 'w/.DS_Store': '', 'w/._theme.txt': '', ...renamed((path) => `w/${path}`) }),
    backslashes: () => zipOf(renamed((path) => `w\\${path.replace('/', '\\')}`)),
    'a leading ./': () => zipOf(renamed((path) => `./${path}`)),
    'upper case': () => zipOf(renamed((path) => path.toUpperCase())),
    'decomposed accents': () => zipOf(renamed((path) => path.normalize('NFD'))),
    'names in a DOS code page': () => zipOf(clean, forPicture({ name: dosName })),
    'a Unicode path field': () =>
      zipOf(clean, forPicture({ name: utf8('art/caf_.png'), extra: unicodePath('art/café.png', 'art/caf_.png') })),
    'a Unicode path field left over from an older name': () =>
      zipOf(clean, forPicture({ extra: unicodePath('art/old.png', 'art/old.png') })),
    'an empty Unicode path field': () => zipOf(clean, forPicture({ extra: unicodePath('', 'art/café.png') })),
    'a DOS name that is flagged as UTF-8': () => zipOf(clean, forPicture({ name: dosName, flags: 0x800 })),
    'a long extra field': () => zipOf(clean, forPicture({ extra: fields([0xcafe, 2], [900, 2], [0, 900]) })),
    'a byte-order mark in front': () => between('\ufeff', zipOf(clean)),
    'a PHP warning in front': () => between('<br /><b>Warning</b>: headers already sent', zipOf(clean)),
    'a large program in front': () => between(new Uint8Array(3 * MEGABYTE).fill(77), zipOf(clean)),
    'the start of a broken download in front': async () => between((await zipOf(clean)).slice(0, 60), zipOf(clean)),
    'Zip64 with bytes in front': () => between('MZ and more', zipOf(clean, { zip64: true })),
    'bytes in front that the offsets allow for': () => between('MZ..', zipOf(clean, { firstOffset: 4 })),
    'offsets that allow for bytes since removed': () => zipOf(clean, { firstOffset: 4 }),
    'padding after the end': () => between('', zipOf(clean), new Uint8Array(MEGABYTE)),
    'a comment that looks like the end': () => zipOf(clean, { comment: `PK\x05\x06${'\0'.repeat(18)}` }),
    'an ArrayBuffer': async () => (await zipOf(clean)).arrayBuffer(),
    'a Uint8Array': () => bytesOf(zipOf(clean)),
    'a list of files': () => filesOf(renamed((path) => `Wrap/${path}`)),
    'a list that holds one zip': () => filesOf({ 'a.zip': zipOf(clean) }),
    'a blob URL': async () => URL.createObjectURL(await zipOf(clean)),
  };
  for (const [form, make] of Object.entries(forms)) {
    it(`reads ${form}`, async () => {
      const bundle = await open(make());
      expect(bundle.paths.filter((path) => !path.startsWith('old/'))).to.have.members(Object.keys(clean));
      expect([await bundle.text('theme.txt'), await bundle.text('Art/Café.png')]).to.eql(['script', 'picture']);
      expect(await bundle.text('absent.txt')).to.equal(undefined);
    });
  }

  it('is named after its zip, or else its folder', async () => {
    expect((await open(new File([await zipOf(clean)], 'Night_Town.ZIP'))).name).to.equal('Night Town');
    expect((await open(filesOf(renamed((path) => `Day_Town/${path}`)))).name).to.equal('Day Town');
  });

  it('keeps names inside the root', async () => {
    const bundle = await open(zipOf({ 'secret.txt': 'no', 'w/theme.txt': '' }));
    for (const path of ['../secret.txt', '..\\secret.txt', '/secret.txt']) {
      expect(await bundle.text(path)).to.equal(undefined);
    }
  });

  it('unpacks a large entry exactly, over many tasks', async () => {
    let state = 1;
    const data = new Uint8Array(3 * MEGABYTE).map(() => (state = (state * 48271) % 2147483647) % 64);
    for (const stored of [true, false]) {
      const bundle = await open(zipOf({ data }, { stored }));
      let blob;
      const reads = await callsTo(Blob.prototype, 'arrayBuffer', async () => (blob = await bundle.blob('data')));
      expect(reads.length).to.be.above(4);
      expect((await bytesOf(blob)).every((byte, at) => byte === data[at]) && blob.size).to.equal(data.length);
    }
  });

  it('reads a small zip once, however many files it holds', async () => {
    const picture = await image(4, 4, 'red');
    const zip = await zipOf(Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`${index}.png`, picture])));
    const reads = await callsTo(Blob.prototype, 'arrayBuffer', async () => {
      const bundle = await open(zip);
      const bitmaps = await Promise.all(bundle.paths.map((path) => bundle.image(path)));
      expect(bitmaps.map(({ width }) => width)).to.eql(Array(50).fill(4));
    });
    expect(reads).to.have.length(1);
  });

  it('lets other tasks run while it unpacks many small files', async () => {
    const data = new Uint8Array(60_000).map((_, at) => at % 251);
    const each = () => ({ size: data.length, packed, checksum });
    const [packed, checksum] = [deflateSync(data), crc32(data)];
    const bundle = await open(zipOf(Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [at, ''])), { each }));
    let doneCount = 0;
    const all = Promise.all(bundle.paths.map((path) => bundle.textBytes(path).then(() => doneCount++)));
    await nextTask();
    expect(doneCount).to.be.below(1000);
    await all;
  });

  it('stops unpacking when aborted', async () => {
    const attempt = new AbortController();
    const bundle = await open(zipOf(clean), attempt.signal);
    attempt.abort();
    expect((await failureOf(bundle.text('theme.txt'))).name).to.equal('AbortError');
  });
});

describe('text in a bundle', () => {
  const utf16 = (text, isBigEndian) =>
    Uint8Array.from(
      text.split('').flatMap((unit) => {
        const pair = [unit.charCodeAt(0) & 255, unit.charCodeAt(0) >> 8];
        return isBigEndian ? pair.reverse() : pair;
      }),
    );

  it('is the same in every Unicode encoding and with any line end', async () => {
    const line = fc.string({ unit: fc.constantFrom(...'az09:# é€猫😀') });
    await forAllAsync(
      fc.array(line),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.constantFrom('', '\ufeff'),
      async (rest, end, mark) => {
        const lines = ['floor', ...rest];
        const text = mark + lines.join(end);
        for (const bytes of [utf8(text), utf16(text), utf16(text, true)]) {
          expect(await decodeText(bytes)).to.equal(lines.join('\n'));
        }
      },
    );
  });

  it('stays UTF-8 despite one stray byte', async () => {
    expect(await decodeText(Uint8Array.of(0x23, 0xe9, ...utf8('\nname:été')))).to.equal('#\ufffd\nname:été');
  });

  it('is not taken for UTF-16 because of stray zeros', async () => {
    const text = '# été\nfloor name:a';
    const places = fc.array(fc.nat(text.length), { maxLength: 3 });
    await forAllAsync(places, fc.nat(99), async (zerosAt, padding) => {
      const withZeros = zerosAt.reduce((result, at) => `${result.slice(0, at)}\0${result.slice(at)}`, text);
      expect(await decodeText(utf8(withZeros + '\0'.repeat(padding)))).to.equal(text);
    });
  });

  it('drops the marks that editors hide in it', async () => {
    expect(await decodeText(utf8('floor name:\u200fשמש\u200e\r\n\x1a'))).to.equal('floor name:שמש\n');
  });

  it('falls back to Windows-1252, and makes spaces plain', async () => {
    expect(await decodeText(Uint8Array.of(0x63, 0xe9, 0x80, 0xa0, 0x96, 9, 0x31))).to.equal('cé€ – 1');
  });
});

describe('broken bundles', () => {
  const one = { 'theme.txt': 'floor name:grass\n'.repeat(9) };
  const forged = (overrides) => zipOf(one, { each: () => overrides });

  it('names an HTML page', () =>
    expectFailure(open(new File(['\n<!DOCTYPE html><p>Not found'], 'a.zip')), 'html-page', /^a\.zip: .*HTML page/));
  it('names what is not a zip', () =>
    expectFailure(open(new File(['Rar!'], 'a.rar')), 'not-zip', /^a\.rar: not a zip/));
  it('speaks of addresses only for a file that came from one', async () => {
    for (const content of ['words', '<!doctype html>']) {
      expect((await failureOf(open(new File([content], 'a.zip')))).message).not.to.contain('address');
    }
    await expectFailure(open('/package.json'), 'not-zip', /a folder's address ends in \//);
  });
  it('says what to do with other archives, and with a Git LFS pointer', async () => {
    await expectFailure(open(new Blob(['Rar!\x1a\x07'])), 'not-zip', /RAR archive; pack its files as a zip/);
    await expectFailure(open(gzipSync(utf8('files'))), 'not-zip', /gzip file; pack/);
    await expectFailure(open(new Blob(['version https://git-lfs.github.com/spec/v1'])), 'not-zip', /git lfs pull/);
  });
  it('names either part of a split zip', async () => {
    const zip = await bytesOf(zipOf(one));
    const secondPart = zip.slice(50);
    const view = new DataView(secondPart.buffer, secondPart.length - 22);
    view.setUint16(4, 1, true);
    view.setUint32(16, view.getUint32(16, true) - 50, true);
    await expectFailure(open(new Blob(['PK\x07\x08', zip.slice(0, 50)])), 'unsupported', /split into parts/);
    await expectFailure(read(secondPart), 'unsupported', /split into parts/);
  });
  it('does not take a zip that is stored inside a truncated one for the whole', async () => {
    const zip = await zipOf({ 'backup.zip': zipOf(one), ...one }, { stored: true });
    await expectFailure(open(zip.slice(0, -30)), 'truncated', /truncated/);
  });
  it('opens a zip of nothing', async () => expect((await open(zipOf({}))).paths).to.eql([]));
  it('names an empty file', () => expectFailure(open(new Blob()), 'not-zip', /not a zip/));
  it('names encryption', () => expectFailure(read(forged({ flags: 1 })), 'encrypted', /^theme\.txt: .*password/));
  it('names another compression', () => expectFailure(read(forged({ method: 14 })), 'unsupported', /method 14/));
  it('names a wrong checksum', () => expectFailure(read(forged({ checksum: 1 })), 'damaged', /^theme\.txt: damaged/));

  it('names what load() cannot take', async () => {
    for (const input of [null, undefined, 3, {}, [], ['a.zip']]) await expectFailure(open(input), 'unreadable', /Blob/);
  });

  it('calls a zip truncated wherever it is cut', async () => {
    const zip = await zipOf(one);
    for (let end = 4; end < zip.size; end += 7) await expectFailure(open(zip.slice(0, end)), 'truncated', /truncated/);
  });

  it('gives the true text or a BundleError, whichever byte is changed', async () => {
    const zip = await bytesOf(zipOf(one, { zip64: true }));
    for (let at = 0; at < zip.length; at++) {
      const outcome = await read(zip.with(at, zip[at] ^ 0xa5)).catch((error) => error.name);
      expect(outcome, `byte ${at}`).to.be.oneOf([one['theme.txt'], undefined, 'BundleError']);
    }
  });
});

describe('limits', () => {
  /** A blob of any size that costs one megabyte. */
  const megabytes = (count, ...more) => new Blob([...Array(count).fill(new Blob([new Uint8Array(MEGABYTE)])), ...more]);
  const declaring = (size) => zipOf({ 'theme.txt': 'x' }, { each: () => ({ size }) });
  const entries = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, '']));

  it('refuses over 256 MB packed without reading any of it', async () => {
    const refuse = () => expectFailure(open(megabytes(256, '!')), 'limit-packed', /256 MB packed/);
    expect(await bytesReadBy(refuse)).to.equal(0);
  });

  it('refuses over 512 MB unpacked from the directory alone', async () => {
    await open(declaring(512 * MEGABYTE));
    await expectFailure(open(declaring(512 * MEGABYTE + 1)), 'limit-unpacked', /512 MB unpacked/);
    const huge = zipOf({ a: '' }, { zip64: true, each: () => ({ size: 2 ** 40 }) });
    await expectFailure(open(huge), 'limit-unpacked', /512 MB/);
    const files = ['a', 'b', 'c'].map((name) => new File([megabytes(171)], name));
    await expectFailure(open(files), 'limit-unpacked', /512 MB/);
  });

  it('refuses over 5,000 entries', async () => {
    expect((await open(zipOf(entries(5000), { stored: true }))).paths).to.have.length(5000);
    await expectFailure(open(zipOf(entries(5001), { stored: true })), 'limit-entries', /5000 entries/);
    await expectFailure(open(Array(5001).fill(new File([], 'a'))), 'limit-entries', /5000 entries/);
  });

  it('refuses over 1 MB of text without inflating it', async () => {
    expect(await read(filesOf({ 'theme.txt': '#'.repeat(MEGABYTE) }))).to.have.length(MEGABYTE);
    const bundle = await open(declaring(MEGABYTE + 1));
    const refuse = () => expectFailure(bundle.text('theme.txt'), 'limit-text', /^theme\.txt: .*1 MB/);
    expect(await bytesReadBy(refuse)).to.equal(0);
  });

  it('refuses over 8,192 px a side without decoding', async () => {
    const bundle = await open(
      zipOf({ ok: image(8192, 1, 'red'), wide: image(8193, 1, 'red'), tall: image(1, 8193, 'red') }),
    );
    expect((await bundle.image('ok')).width).to.equal(8192);
    const decodes = await callsTo(window, 'createImageBitmap', async () => {
      await expectFailure(bundle.image('wide'), 'limit-image', /^wide: .*8192 px/);
      await expectFailure(bundle.image('tall'), 'limit-image', /^tall: .*8192 px/);
    });
    expect(decodes).to.eql([]);
  });

  it('stops at the first step when a zip understates a size', async () => {
    const packed = deflateSync(new Uint8Array(32 * MEGABYTE));
    const bundle = await open(zipOf({ 'theme.txt': '' }, { each: () => ({ packed, size: 100 }) }));
    // Inflated bytes leave fflate through `set`, so its arguments show how much was made.
    const copies = await callsTo(Uint8Array.prototype, 'set', () =>
      expectFailure(bundle.text('theme.txt'), 'damaged', /^theme\.txt: .*declares/),
    );
    expect(Math.max(...copies.map(({ target }) => target.length))).to.be.within(MEGABYTE, 16 * MEGABYTE);
  });

  it('stops soon after the end of an entry whose packed size is overstated', async () => {
    const packed = new Uint8Array(8 * MEGABYTE);
    packed.set(deflateSync(utf8('x')));
    const bundle = await open(zipOf({ 'theme.txt': 'x' }, { each: () => ({ packed }) }));
    const reads = await callsTo(Blob.prototype, 'slice', () =>
      expectFailure(bundle.text('theme.txt'), 'damaged', /declares/),
    );
    expect(Math.max(...reads.map(({ args: [start] }) => start))).to.be.below(MEGABYTE);
  });

  it('reads the longest blocks that Deflate leaves uncompressed', async () => {
    const data = new Uint8Array(200_000).fill(120);
    const each = () => ({ packed: deflateSync(data, { level: 0 }) });
    expect(await read(zipOf({ 'theme.txt': data }, { each }))).to.have.length(200_000);
  });

  it('notices when a zip overstates a size', () =>
    expectFailure(
      read(zipOf({ 'theme.txt': 'x' }, { each: () => ({ size: 9, checksum: crc32([120]) }) })),
      'damaged',
      /declares/,
    ));

  it('leaves unused entries packed', async () => {
    const each = (path) => (path === 'junk' ? { packed: Uint8Array.of(255, 255), flags: 1 } : {});
    expect(await read(zipOf({ junk: 'junk', 'theme.txt': 'fine' }, { each }))).to.equal('fine');
  });
});

describe('images in a bundle', () => {
  const header = (...parts) => new Blob(parts);
  const bigEndian = (...values) => new Blob(values.map((value) => fields([value, 4]).reverse()));
  const riff = (kind, ...rest) => header('RIFF....WEBP', kind, '....', ...rest);
  const withMetadata = (jpeg, segmentCount) => {
    const segment = header(Uint8Array.of(0xff, 0xe1, 0xff, 0xff), 'x'.repeat(0xffff - 2));
    return header(jpeg.slice(0, 2), ...Array(segmentCount).fill(segment), jpeg.slice(2));
  };
  const headers = {
    PNG: () => image(300, 7, 'red'),
    JPEG: () => image(300, 7, 'red', 'image/jpeg'),
    'JPEG with a thumbnail': async () => {
      const [photo, thumbnail] = await Promise.all([300, 9].map((width) => image(width, 7, 'red', 'image/jpeg')));
      const segment = fields([thumbnail.size + 2, 2], [0xffe1, 2]).reverse();
      return header(photo.slice(0, 2), segment, thumbnail, photo.slice(2));
    },
    'JPEG with 5 MB of metadata': async () => withMetadata(await image(300, 7, 'red', 'image/jpeg'), 80),
    'JPEG with padding and a stray marker': async () => {
      const photo = await image(300, 7, 'red', 'image/jpeg');
      return header(photo.slice(0, 2), Uint8Array.of(0xff, 0xff, 0xd0, 0xff, 0, 7), photo.slice(2));
    },
    'PNG packed for iOS': async () => {
      const png = await image(300, 7, 'red');
      return header(png.slice(0, 8), bigEndian(4), 'CgBI', bigEndian(0, 0), png.slice(8));
    },
    'AVIF with a long colour profile, and pixels that spell a size': () => {
      const meta = header('meta', new Uint8Array(MEGABYTE), 'ispe', bigEndian(0, 300, 7));
      return header(bigEndian(12), 'ftypavif', bigEndian(meta.size + 4), meta, '....mdatispe', bigEndian(0, 9e6, 9e6));
    },
    GIF: () => header('GIF89a', fields([300, 2], [7, 2])),
    'top-down BMP': () => header('BM', fields([0, 12], [40, 4], [300, 4], [2 ** 32 - 7, 4])),
    'OS/2 BMP': () => header('BM', fields([0, 12], [12, 4], [300, 2], [7, 2], [1, 2], [24, 2])),
    'lossy WebP': () => riff('VP8 ', fields([0, 6], [300, 2], [7, 2])),
    'lossless WebP': () => riff('VP8L', fields([0x2f, 1], [299 + 6 * 2 ** 14, 4])),
    'extended WebP': () => riff('VP8X', fields([0, 4], [299, 3], [6, 3])),
    AVIF: () => header('....ftypavif....ispe', bigEndian(0, 30, 1), '....ispe', bigEndian(0, 300, 7)),
  };
  for (const [format, make] of Object.entries(headers)) {
    it(`finds the size of a ${format}`, async () => expect(await imageSize(await make())).to.eql([300, 7]));
  }

  it('decodes a zipped JPEG whose frame comes after megabytes of metadata', async () => {
    const bundle = await open(zipOf({ 'a.jpg': withMetadata(await image(300, 7, 'red', 'image/jpeg'), 66) }));
    expect((await bundle.image('a.jpg')).width).to.equal(300);
  });

  it('finds the size of a large entry from its beginning alone', async () => {
    const bundle = await open(zipOf({ a: header(await image(300, 7, 'red'), new Uint8Array(3e6)) }, { stored: true }));
    const bytesRead = await bytesReadBy(async () => expect(await bundle.imageSize('a')).to.eql([300, 7]));
    expect(bytesRead).to.be.below(100_000);
  });

  it('takes no size from text that only starts like an image', async () => {
    for (const text of ['BMW and other cars of the year', '.PNG files belong in this folder']) {
      expect(await imageSize(header(text))).to.equal(undefined);
    }
  });

  it('names an image that cannot be decoded', async () => {
    const cut = (await image(4, 4, 'red')).slice(0, 30);
    const bundle = await open(filesOf({ 'a.png': 'text', 'b.png': cut, 'c.png': '<html>' }));
    await expectFailure(bundle.image('a.png'), 'bad-image', /^a\.png: /);
    await expectFailure(bundle.image('b.png'), 'bad-image', /^b\.png: /);
    await expectFailure(bundle.image('c.png'), 'html-page', /^c\.png: /);
  });

  it('closes its bitmaps', async () => {
    const bundle = await open(zipOf({ 'a.png': image(4, 2, 'red') }));
    const bitmap = await bundle.image('a.png');
    expect(bitmap.width).to.equal(4);
    bundle.close();
    expect(bitmap.width).to.equal(0);
  });
});
