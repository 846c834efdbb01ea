import { expect, fixture, fixtureCleanup, oneEvent } from '@open-wc/testing';
import { expectCentre, plainPng } from '../elements/material/support.js';
import { expectShift, mapUrl, MOVES_12, outcomeOf, photo } from '../elements/photo/support.js';
import { zipOf } from '../support/bundles.js';
import { eventually, frames, warningsDuring } from '../support/checks.js';
import { patch } from '../support/patch.js';

const map = await (await fetch(mapUrl)).blob();
const zip = await zipOf({ 'base.png': plainPng(128) });
const FAILURES = {
  'the network is down': () => Promise.reject(new TypeError('Failed to fetch')),
  'the server answers 503': async () => new Response('', { status: 503 }),
};
const STALLS = {
  'before the headers': () => new Promise(() => {}),
  'in the body': async () => new Response(new ReadableStream({ start: (stream) => stream.enqueue(Uint8Array.of(1)) })),
};

describe('a download that fails', () => {
  let answer;
  let requests;
  /** The timers of a second or more, which run only when a test says so. */
  let timers;
  let restore;

  beforeEach(() => {
    requests = 0;
    timers = new Map();
    const served = (original) => (url, options) => {
      if (!url.pathname?.startsWith('/served/')) return original(url, options);
      if (!options.method) requests++;
      return answer();
    };
    const held = (original) => (callback, delayMs) => {
      const isOurs = delayMs >= 1000 && /download|retry/.test(new Error().stack);
      if (!isOurs) return original(callback, delayMs);
      const id = original(() => {});
      timers.set(id, { callback, delayMs });
      return id;
    };
    const cleared = (original) => (id) => (timers.delete(id), original(id));
    restore = [
      patch(window, 'fetch', served),
      patch(window, 'setTimeout', held),
      patch(window, 'clearTimeout', cleared),
    ];
  });

  afterEach(() => {
    fixtureCleanup();
    for (const undo of restore) undo();
  });

  async function runTimer(expectedMs) {
    await eventually(() => expect([...timers.values()].map(({ delayMs }) => delayMs)).to.eql([expectedMs]));
    const [{ callback }] = timers.values();
    timers.clear();
    callback();
  }

  for (const [failure, fail] of Object.entries(FAILURES)) {
    it(`is tried again, ever less often and with one message, while ${failure}`, async () => {
      answer = fail;
      const logged = await warningsDuring(async () => {
        const { stack, outcome } = await photo(`depth="/served/map.png" ${MOVES_12}`);
        expect(outcome.type).to.equal('xl-error');
        stack.setPose({ x: 1 });
        for (const delayMs of [1000, 2000]) await runTimer(delayMs);
        await eventually(() => expect(requests).to.equal(3));
        answer = async () => new Response(map);
        await runTimer(4000);
        await expectShift(12);
      });
      expect(logged).to.have.length(1);
    });
  }

  it('is tried again as soon as the browser is online, for a bundle too', () =>
    warningsDuring(async () => {
      answer = FAILURES['the network is down'];
      const element = await fixture('<xl-material src="/served/a.zip" style="width: 40px"></xl-material>');
      await oneEvent(element, 'xl-error');
      answer = async () => new Response(zip);
      dispatchEvent(new Event('online'));
      await oneEvent(element, 'xl-load');
      await expectCentre(element, 214);
    }));

  it('is not tried again after a 404, nor once the element is gone', () =>
    warningsDuring(async () => {
      for (const status of [404, 503]) {
        answer = async () => new Response('', { status });
        const { stack } = await photo('depth="/served/map.png"');
        if (status === 503) stack.remove();
        await frames(2);
        dispatchEvent(new Event('online'));
        await frames(4);
        expect(timers.size).to.equal(0);
      }
      expect(requests).to.equal(2);
    }));

  for (const [moment, stall] of Object.entries(STALLS)) {
    it(`is given up after 20 seconds of a stall ${moment}, holds up no other, and is tried again`, () =>
      warningsDuring(async () => {
        answer = stall;
        const page = await fixture('<div style="margin-left: 200px"></div>');
        page.innerHTML = '<xl-material base="/served/base.png" style="width: 40px"></xl-material>'.repeat(3);
        const outcomes = Promise.all([...page.children].map(outcomeOf));
        await eventually(() => expect(requests).to.equal(3));
        expect((await photo(`depth="${mapUrl}"`)).outcome.type).to.equal('xl-load');

        await eventually(() => {
          const due = [...timers].filter(([, { delayMs }]) => delayMs === 20000);
          for (const [id, { callback }] of due) {
            timers.delete(id);
            callback();
          }
          expect([...timers.values()].map(({ delayMs }) => delayMs)).to.eql([1000, 1000, 1000]);
        });
        for (const { code, message } of await outcomes) {
          expect(`${code} ${message}`).to.match(/^network base: .*stalled: nothing arrived for 20 seconds/);
        }
        answer = async () => new Response(plainPng(128));
        dispatchEvent(new Event('online'));
        await expectCentre(page.firstElementChild, 214);
      }));
  }
});
