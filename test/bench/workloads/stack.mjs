import { atropos, bareLoop, parallaxJs, vanillaTiltCard, xlCard, xlStack } from '../contenders.mjs';

export default async function (bench) {
  const heavy = { nodes: 200 };
  const ten = await bench.compare('1 stack of 10 layers, light and with 200 nodes each', {
    'bare loop, finished transforms': bareLoop(true),
    'bare loop, custom properties': bareLoop(false),
    'xl-stack': xlStack(),
    'xl-stack, direct': xlStack({ attributes: 'direct' }),
    'parallax-js': parallaxJs(),
    Atropos: atropos(),
    'xl-stack, 200 nodes': xlStack(heavy),
    'parallax-js, 200 nodes': parallaxJs(heavy),
  });
  const ratio = (results, a, b) => results[a].cpuMs / results[b].cpuMs;
  bench.limit('light ÷ parallax-js', ratio(ten, 'xl-stack', 'parallax-js'), 1.5);
  bench.limit('direct ÷ parallax-js', ratio(ten, 'xl-stack, direct', 'parallax-js'), 1.25);
  bench.limit('light ÷ Atropos', ratio(ten, 'xl-stack', 'Atropos'), 0.7);
  bench.limit('200 nodes ÷ parallax-js', ratio(ten, 'xl-stack, 200 nodes', 'parallax-js, 200 nodes'), 1.55);
  bench.limit('200 nodes ÷ light', ratio(ten, 'xl-stack, 200 nodes', 'xl-stack'), 1.2);

  const card = await bench.compare('1 tilt card with glare', {
    'xl-stack': xlCard(),
    'xl-stack, direct': xlCard('direct'),
    'vanilla-tilt': vanillaTiltCard(),
  });
  bench.report('card ÷ vanilla-tilt', ratio(card, 'xl-stack', 'vanilla-tilt').toFixed(2));
  bench.limit('direct card ÷ vanilla-tilt', ratio(card, 'xl-stack, direct', 'vanilla-tilt'), 1.25);
}
