// Motion that the browser can play by itself.
import { setTimeout as delay } from 'node:timers/promises';
import { gsap, rellax, xlOnTallPage } from '../contenders.mjs';

const FRAME_MS = 1000 / 60;
const STEPS_EACH_WAY = 40;

/** Rolls the wheel down and up again, with the pointer beside the layers. */
function wheel({ devtools }, step) {
  const deltaY = Math.floor(step / STEPS_EACH_WAY) % 2 === 0 ? 12 : -12;
  const rolled = devtools('Input.dispatchMouseEvent', { type: 'mouseWheel', x: 800, y: 300, deltaX: 0, deltaY });
  return Promise.all([rolled, delay(FRAME_MS)]);
}

const drivenBy = (drive, contenders) =>
  Object.fromEntries(Object.entries(contenders).map(([name, each]) => [name, { ...each, drive }]));

export default async function (bench) {
  const scroll = await bench.compare(
    'A wheel step past 10 layers',
    drivenBy(wheel, {
      'xl-stack': xlOnTallPage('inputs="scroll" duration="0"'),
      'xl-stack, direct': xlOnTallPage('inputs="scroll" duration="0" direct'),
      rellax: rellax(),
      GSAP: gsap(),
    }),
  );
  bench.target('direct ÷ rellax', scroll['xl-stack, direct'].cpuMs / scroll.rellax.cpuMs, 0.7);
  bench.target('default ÷ GSAP', scroll['xl-stack'].cpuMs / scroll.GSAP.cpuMs, 1.1);
  bench.report('default ÷ rellax', (scroll['xl-stack'].cpuMs / scroll.rellax.cpuMs).toFixed(2));

  const auto = await bench.compare(
    'A sixtieth of a second of auto, 10 layers',
    drivenBy(() => delay(FRAME_MS), {
      'xl-stack': xlOnTallPage('inputs="auto"'),
      'xl-stack, direct': xlOnTallPage('inputs="auto" direct'),
    }),
  );
  bench.target('direct ÷ the loop', auto['xl-stack, direct'].cpuMs / auto['xl-stack'].cpuMs, 0.1);
}
