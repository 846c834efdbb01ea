// Motion that the browser can play by itself.
import { setTimeout as delay } from 'node:timers/promises';
import { gsap, rellax, xlOnTallPage } from '../contenders.mjs';
import { drivenBy, FRAME_MS, wheel } from '../wheel.mjs';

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
  bench.limit('direct ÷ rellax', scroll['xl-stack, direct'].cpuMs / scroll.rellax.cpuMs, 0.7);
  bench.limit('default ÷ GSAP', scroll['xl-stack'].cpuMs / scroll.GSAP.cpuMs, 1.3);
  bench.report('default ÷ rellax', (scroll['xl-stack'].cpuMs / scroll.rellax.cpuMs).toFixed(2));

  const auto = await bench.compare(
    'A sixtieth of a second of auto, 10 layers',
    drivenBy(() => delay(FRAME_MS), {
      'xl-stack': xlOnTallPage('inputs="auto"'),
      'xl-stack, direct': xlOnTallPage('inputs="auto" direct'),
    }),
  );
  bench.limit('direct ÷ the loop', auto['xl-stack, direct'].cpuMs / auto['xl-stack'].cpuMs, 0.1);
}
