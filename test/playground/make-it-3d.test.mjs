// From an ordinary photo to a 3D one, and on to a JPEG and a video. The runtime is the real one, and the model is tiny.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, it } from 'node:test';
import { ALL_FORMATS, BufferSource, EncodedPacketSink, Input } from 'mediabunny';
import { PNG } from 'pngjs';
import { BLUE, looksOf, RED, SECRET } from './looks.mjs';
import { siteWithModelHost } from './model-host.mjs';
import { hungryModel, pictureModel, quantizedModel, redIsNearModel } from './tiny-model.mjs';
import { becomes, comesToMatch, file, paintedPng, userOf } from './user.mjs';
import { eventually, inEachBrowser, isChromium } from '../support/e2e.mjs';
import { assertNear, useSite } from '../support/site.mjs';

const builtSite = useSite();
const MODEL = redIsNearModel({ paddingBytes: 2e6 });
const MODEL_PATH = '/onnx-community/depth-anything-v2-small/resolve/4472b7362082ad9968fee890ca0f1e5aca36b93d/onnx';
const IS_3D = /^“square.jpg” is now a 3D photo\. Click what should stay still\.$/;
const [WIDTH, HEIGHT, SQUARE_LEFT] = [600, 120, 150];
const SQUARE = paintedPng(WIDTH, HEIGHT, (x, y) => (x >= SQUARE_LEFT && x < 300 && y >= 20 && y < 100 ? RED : BLUE));
/** At full pose: the default strength × the width × (the nearness of 1 − the default focus). */
const TRAVEL_PX = 0.04 * WIDTH * 0.5;

function stepsOf(browser) {
  const user = userOf(browser);
  const { jpegOf } = looksOf(browser, user, builtSite);

  async function dropPhoto(url) {
    await user.open(url);
    await user.drop(file('square.jpg', await jpegOf(SQUARE)));
    await comesToMatch(user.notice, /It holds no depth.*Make it 3D/);
  }

  /** The playground with a flat photo in it, on an origin that has stored nothing. */
  async function start(test) {
    const servers = await siteWithModelHost(test, MODEL);
    await dropPhoto(servers.url);
    return servers;
  }

  async function acceptDownload() {
    await user.click('Make it 3D');
    await user.click('.photo-dialog .primary');
  }

  async function useModelFile(name, bytes) {
    await user.click('Make it 3D');
    await user.find('.photo-dialog input');
    await browser.evaluate(
      (fileName, numbers) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(numbers)], fileName));
        const input = Object.assign(document.querySelector('.photo-dialog input'), { files: transfer.files });
        input.dispatchEvent(new Event('change'));
      },
      name,
      [...bytes],
    );
  }

  /** The estimate takes a few seconds of compiling, and longer on a busy machine. */
  const noticeComesToMatch = (pattern) => eventually(async () => assert.match(await user.notice(), pattern), 60000);

  /** Of the map that the panel shows: inside the square, and beside it. */
  const mapGreys = () =>
    browser.evaluate(async () => {
      const image = document.querySelector('.photo-map img');
      await image.decode();
      const context = new OffscreenCanvas(8, 4).getContext('2d');
      context.drawImage(await createImageBitmap(image), 0, 0, 8, 4);
      return [context.getImageData(3, 2, 1, 1).data[0] > 127, context.getImageData(6, 2, 1, 1).data[0] > 127];
    });

  async function expect3d() {
    await noticeComesToMatch(IS_3D);
    await becomes(mapGreys, [true, false]);
  }

  return { user, start, acceptDownload, useModelFile, noticeComesToMatch, expect3d };
}

/** Where the square begins along the middle row, to a fraction of a pixel. */
function squareLeftIn(reds) {
  const span = reds.slice(100, 200);
  const [far, near] = [span[0], span.at(-1)];
  return 100 + span.reduce((sum, red) => sum + (near - red) / (near - far), 0);
}

async function frameTimesOf(path) {
  const input = new Input({ source: new BufferSource(readFileSync(path)), formats: ALL_FORMATS });
  const times = [];
  for await (const { timestamp } of new EncodedPacketSink(await input.getPrimaryVideoTrack()).packets())
    times.push(timestamp);
  return times.sort((a, b) => a - b);
}

inEachBrowser('an ordinary photo in the playground', (browser) => {
  const { user, start, acceptDownload, noticeComesToMatch, expect3d } = stepsOf(browser);

  const canEncode = (codec) =>
    browser.evaluate(async (config) => (await VideoEncoder.isConfigSupported(config)).supported, {
      codec,
      width: WIDTH,
      height: HEIGHT,
    });

  async function expectMovesInXlPhoto(site, jpeg) {
    site.pages.set('/photo.jpg', { body: jpeg });
    site.pages.set('/photo.html', {
      body: `<!doctype html><body style="margin: 0"><script src="dist/downloads/xl-all.js"></script>
        <xl-stack style="width: ${WIDTH}px; height: ${HEIGHT}px" duration="0"><xl-photo><img src="photo.jpg" alt=""></xl-photo></xl-stack>`,
    });
    await browser.open(`${site.origin}/photo.html`);
    for (const pose of [0.9, -0.9]) {
      await browser.mouseMove((WIDTH * (1 + pose)) / 2, HEIGHT / 2);
      await eventually(async () => {
        const { data, width } = PNG.sync.read(Buffer.from(await browser.screenshot(), 'base64'));
        const reds = Array.from({ length: WIDTH }, (_, x) => data[4 * ((HEIGHT / 2) * width + x)]);
        assertNear([squareLeftIn(reds)], [SQUARE_LEFT + pose * TRAVEL_PX], 3);
      });
    }
  }

  /** Plays it to its end, then reads the middle row of each of these frames. */
  async function playVideo(path, type, frames) {
    return browser.evaluate(
      async (base64, mimeType, wanted) => {
        const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
        const video = Object.assign(document.createElement('video'), { muted: true });
        const next = (event) =>
          new Promise((resolve, reject) => {
            video.addEventListener(event, resolve, { once: true });
            video.onerror = () => reject(new Error(video.error.message));
          });
        video.src = URL.createObjectURL(new Blob([bytes], { type: mimeType }));
        document.body.prepend(video);
        await Promise.all([next('ended'), video.play()]);
        const { videoWidth: width, videoHeight: height, duration } = video;
        const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
        const rows = [];
        for (const frame of wanted) {
          video.currentTime = (frame + 0.5) / 30;
          await next('seeked');
          context.drawImage(video, 0, 0);
          rows.push([...context.getImageData(0, height / 2, width, 1).data].filter((_, at) => at % 4 === 0));
        }
        return { width, height, duration, rows };
      },
      readFileSync(path).toString('base64'),
      type,
      frames,
    );
  }

  /** Reads the page's link, since the file's name depends on the browser's encoders. */
  async function downloadVideo(...choices) {
    await browser.evaluate(() => {
      HTMLAnchorElement.prototype.click = function () {
        window.video = { name: this.download, url: this.href };
      };
    });
    await user.click('Make a video');
    for (const choice of [...choices, 'Download video']) await user.click(choice);
    await noticeComesToMatch(/^Saved “square-3d\.(mp4|webm)”/);
    const [name, bytes] = await browser.evaluate(async () => [
      window.video.name,
      [...new Uint8Array(await (await fetch(window.video.url)).arrayBuffer())],
    ]);
    return file(name, Buffer.from(bytes));
  }

  it('becomes a JPEG that moves in <xl-photo>, and a video that plays and loops', async (test) => {
    const { site, host } = await start(test);
    await acceptDownload();
    await expect3d();
    assert.deepEqual(host.requests, [`GET ${MODEL_PATH}/model_quantized.onnx`]);

    const jpeg = readFileSync(await user.download('Download 3D JPEG', 'square-3d.jpg'));
    assert.ok(!jpeg.includes(SECRET) && !jpeg.includes('Exif'));

    const path = await downloadVideo('Side to side', '2 s');
    const extension = (await canEncode('avc1.64001f')) ? 'mp4' : 'webm';
    assert.equal(basename(path), `square-3d.${extension}`);
    await expectMovesInXlPhoto(site, jpeg);

    const allFrames = Array.from({ length: 60 }, (_, frame) => frame);
    assertNear(
      await frameTimesOf(path),
      allFrames.map((frame) => frame / 30),
      0.002,
    );
    const frames = [0, 15, 45, 59];
    const { width, height, duration, rows } = await playVideo(path, `video/${extension}`, frames);
    assert.deepEqual([width, height], [WIDTH, HEIGHT]);
    assertNear([duration], [2], 0.04);
    const [first, ...later] = rows.map(squareLeftIn);
    assertNear([first], [SQUARE_LEFT], 1);
    assertNear(later.slice(0, 2), [first + TRAVEL_PX, first - TRAVEL_PX], 3);
    // The last frame is one ordinary step before the first, and no copy of it.
    assertNear([first - later[2]], [TRAVEL_PX * Math.sin((2 * Math.PI) / 60)], 0.7);
  });

  if (!isChromium(browser.name)) return;

  it('becomes a WebM of the chosen shape where the browser has no H.264, and says so if it has no encoder', async (test) => {
    await start(test);
    await acceptDownload();
    await expect3d();
    await browser.evaluate(() => {
      const isSupported = VideoEncoder.isConfigSupported.bind(VideoEncoder);
      VideoEncoder.isConfigSupported = async (config) =>
        config.codec.startsWith('avc') ? { supported: false } : isSupported(config);
    });
    const path = await downloadVideo('9:16', '2 s');
    assert.equal(basename(path), 'square-3d.webm');
    const { width, height } = await playVideo(path, 'video/webm', []);
    assert.deepEqual([width, height], [68, 120]);

    await browser.evaluate(() => delete window.VideoEncoder);
    await user.click('Make a video');
    await comesToMatch(user.notice, /^Could not make the video\. This browser has no video encoder/);
  });
});

inEachBrowser(
  'the depth model',
  (browser) => {
    const { user, start, acceptDownload, useModelFile, noticeComesToMatch, expect3d } = stepsOf(browser);
    const pageText = () =>
      browser.evaluate(() =>
        [...document.querySelectorAll('.photo-dialog, .notices')].map((part) => part.innerText).join(),
      );

    /** Sends half of the model, and gives the response. */
    function sendHalf(response) {
      response.setHeader('content-length', MODEL.length).write(MODEL.subarray(0, 1e6));
      return response;
    }

    it('is downloaded only after a click that states its size, with progress and Cancel, and is kept', async (test) => {
      const { site, host, url } = await start(test);
      const sendWhole = host.answer;
      await user.click('Make it 3D');
      await comesToMatch(pageText, /from Hugging Face\s+2 MB[^]*15 MB\s+Download 17 MB/);
      await user.click('Not now');
      assert.deepEqual(
        [host.requests, site.requests.filter((path) => /onnxruntime|encode-video/.test(path))],
        [[], []],
      );

      let isClosed = false;
      host.answer = (response) => sendHalf(response).on('close', () => (isClosed = true));
      await acceptDownload();
      await comesToMatch(pageText, /Loading the depth model: 1\.0 of 16\.\d MB/);
      await user.click('Cancel');
      await becomes(() => isClosed, true);

      host.answer = sendWhole;
      await acceptDownload();
      await expect3d();

      await user.open(url);
      await user.click('Empty');
      await user.drop(file('square.jpg', SQUARE));
      await user.click('Make it 3D');
      await expect3d();
      assert.equal(host.requests.length, 2);

      await user.click('Remove the model');
      await becomes(() => browser.evaluate(() => caches.keys()), []);
    });

    it('gets a clear message when the download fails, and the design is unharmed', async (test) => {
      const { host } = await start(test);
      const code = await user.code();
      const sendWhole = host.answer;
      let cut;
      for (const [answer, message] of [
        [
          (response) => response.destroy(),
          /^Could not download the depth model: .* cannot be reached\. Check that you are online/,
        ],
        [(response) => response.writeHead(503).end(), /refused to send it\. Try again later/],
        [(response) => (cut = sendHalf(response)), /^The download of the depth model stopped after 1\.0 MB/],
        [
          (response) => response.end(Buffer.from(MODEL).fill(1, 1000, 1001)),
          /is not the depth model: its checksum is wrong/,
        ],
      ]) {
        host.answer = answer;
        await acceptDownload();
        if (message.source.includes('stopped')) {
          await comesToMatch(pageText, /Loading the depth model: 1\.0 of/);
          cut.destroy();
        }
        await noticeComesToMatch(message);
        assert.equal(await user.code(), code);
      }
      host.answer = sendWhole;
      await acceptDownload();
      await expect3d();
    });

    it('may be the user’s own file, and a wrong or hungry one gets a clear message', async (test) => {
      const { host } = await start(test);
      const code = await user.code();
      for (const [name, bytes, message] of [
        ['notes.onnx', Buffer.from('Buy milk'), /^“notes.onnx” is damaged, or is not an ONNX model/],
        ['upscaler.onnx', pictureModel(), /^“upscaler.onnx” is not a model that turns a picture into a depth map/],
        ['large.onnx', hungryModel(), /^There is too little memory/],
      ]) {
        await useModelFile(name, bytes);
        await noticeComesToMatch(message);
        assert.equal(await user.code(), code);
      }
      await useModelFile('fixed-size.onnx', redIsNearModel({ inputSize: [518, 518] }));
      await expect3d();
      assert.deepEqual(host.requests, []);
    });

    it('may lie beside a self-hosted demo, and works where it cannot be stored', async (test) => {
      const { site, host } = await start(test);
      site.pages.set('/dist/depth-model.onnx', { body: MODEL });
      await browser.evaluate(() => {
        Cache.prototype.put = () => Promise.reject(new DOMException('Full', 'QuotaExceededError'));
      });
      await acceptDownload();
      await noticeComesToMatch(/is now a 3D photo.*would not store the model/);
      assert.deepEqual(host.requests, []);
    });

    describe('where the page is offered a GPU', () => {
      const offerGpu = () =>
        browser.evaluate(() => {
          navigator.gpu.requestAdapter = async () => ({ features: new Set(['shader-f16']) });
        });
      const runtimesFetchedFrom = ({ requests }) =>
        requests.filter((path) => path.endsWith('.wasm')).map((path) => path.split('/').at(-1));

      it('is the 16-bit file, and runs on WebAssembly if the GPU then fails', async (test) => {
        const { site, host } = await start(test);
        await offerGpu();
        await acceptDownload();
        await expect3d();
        assert.deepEqual(host.requests, [`GET ${MODEL_PATH}/model_fp16.onnx`]);
        assert.equal(runtimesFetchedFrom(site)[0], 'ort-wasm-simd-threaded.asyncify.wasm');
      });

      it('stays off the GPU if it is an 8-bit one', async (test) => {
        const { site } = await start(test);
        await offerGpu();
        await useModelFile('8-bit.onnx', quantizedModel());
        await expect3d();
        assert.deepEqual(runtimesFetchedFrom(site), ['ort-wasm-simd-threaded.wasm']);
      });
    });
  },
  isChromium,
);
