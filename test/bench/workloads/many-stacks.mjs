import { median } from '../bench.mjs';
import { parallaxJs, tiltingPhone, XL_SCRIPT, xlMarkup, xlStack } from '../contenders.mjs';

/** The CPU time and heap that loading the script adds to a page of `stacks` stacks. */
async function setUpCost(bench, stacks) {
  const tab = await bench.open({ html: xlMarkup({ stacks, layers: 4 }) });
  const heapBefore = await tab.heapBytes();
  const before = await tab.metrics();
  await tab.page.addScriptTag({ url: '/dist/cdn/xl-stack.js' });
  await tab.page.evaluate(async () => {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });
  const ms = 1000 * ((await tab.metrics()).TaskDuration - before.TaskDuration);
  const megabytes = ((await tab.heapBytes()) - heapBefore) / 1e6;
  await tab.close();
  return { ms, megabytes };
}

async function heapGrowthOverCycles(bench) {
  const tab = await bench.open({ html: `<template>${xlMarkup({ layers: 4 })}</template><main></main>${XL_SCRIPT}` });
  const cycle = (count) =>
    tab.page.evaluate(async (count) => {
      const [template, main] = document.querySelectorAll('template, main');
      for (let done = 0; done < count; done++) {
        main.append(template.content.cloneNode(true));
        main.lastElementChild.setPose({ x: 1 });
        await new Promise(done % 20 ? setTimeout : requestAnimationFrame);
        main.replaceChildren();
      }
      await new Promise(requestAnimationFrame);
    }, count);
  await cycle(1);
  const before = await tab.heapBytes();
  await cycle(1000);
  const growth = (await tab.heapBytes()) - before;
  await tab.close();
  return growth / 1e6;
}

export default async function (bench) {
  const hovered = await bench.compare('Many stacks of 4 layers, one hovered', {
    'xl-stack, 100': xlStack({ stacks: 100, layers: 4 }),
    'parallax-js, 100': parallaxJs({ stacks: 100, layers: 4 }),
    'xl-stack, 1,000': xlStack({ stacks: 1000, layers: 4 }),
    '1,000, content-visibility: auto': xlStack({
      stacks: 1000,
      layers: 4,
      attributes: 'style="content-visibility: auto"',
    }),
  });
  const [hundred, peer, thousand] = Object.values(hovered);
  bench.limit('100 stacks ÷ parallax-js', hundred.cpuMs / peer.cpuMs, 0.7);
  bench.limit('script time, 1,000 ÷ 100', thousand.scriptMs / hundred.scriptMs, 1.2);

  const runs = { 100: [], 1000: [] };
  for (let round = 0; round < bench.rounds; round++) {
    for (const stacks of [100, 1000]) runs[stacks].push(await setUpCost(bench, stacks));
  }
  for (const [key, label] of Object.entries({ ms: 'set-up time', megabytes: 'heap' })) {
    const [few, many] = Object.values(runs).map((costs) => median(costs.map((cost) => cost[key])));
    bench.report(`${label} in ${key}`, `${few.toFixed(1)} for 100, ${many.toFixed(1)} for 1,000`);
    bench.limit(`${label}, 1,000 ÷ 100`, many / few, 10);
  }
  bench.limit('heap growth over 1,000 attach and detach cycles, MB', await heapGrowthOverCycles(bench), 1);

  const phone = await bench.compare('A tilting phone with 4 stacks in view', {
    'those 4 alone': tiltingPhone(4),
    'with 96 more off screen': tiltingPhone(100),
  });
  const [alone, crowded] = Object.values(phone);
  bench.report('100 ÷ 4', (crowded.cpuMs / alone.cpuMs).toFixed(2));
}
