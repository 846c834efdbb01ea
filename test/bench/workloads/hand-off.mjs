// `auto` and `scroll` need no input from the main thread, so could the browser run them by itself?
import { xlMarkup, XL_SCRIPT } from '../contenders.mjs';
import { nextFrame } from '../tab.mjs';

const PAGE = '<style>body { padding: 500px 0 }</style>';

/** A prototype that gives each layer a Web Animation in place of the loop, of its transform or of its pose. */
function handedOff(what, axis, timing) {
  const keyframes = {
    transform: `{ transform: [-1, 1].map((end) => 'translate${axis}(' + end * layer.${axis.toLowerCase()}Offset + 'px)') }`,
    pose: `{ '--xl-${axis.toLowerCase()}': [-1, 1] }`,
  }[what];
  // Only a typed property can be animated. Without attributes a layer leaves its transform free.
  return `${PAGE}<script>CSS.registerProperty({ name: '--xl-${axis.toLowerCase()}', syntax: '<number>', inherits: false, initialValue: 0 })</script>
    ${xlMarkup({ attributes: 'inputs="none"' })}${XL_SCRIPT}<script>
    for (const layer of document.querySelectorAll('x-layer')) {
      layer.style.willChange = 'transform';
      layer.animate(${keyframes}, ${timing});
      if (${what === 'transform'}) layer.xOffset = layer.yOffset = 0;
    }</script>`;
}

function contenders(input, axis, timing, drive) {
  return {
    'the loop': { html: PAGE + xlMarkup({ attributes: `inputs="${input}"` }) + XL_SCRIPT, drive },
    'animation of --xl-x and --xl-y': { html: handedOff('pose', axis, timing), drive },
    'animation of the transform': { html: handedOff('transform', axis, timing), drive },
  };
}

export default async function (bench) {
  const forEver = '{ duration: 750, direction: "alternate", iterations: Infinity }';
  await bench.compare('inputs="auto", 10 layers', contenders('auto', 'X', forEver, nextFrame));

  const withScroll = '{ timeline: new ViewTimeline({ subject: layer.parentNode }), direction: "reverse" }';
  const scroll = ({ page }, step) =>
    page.evaluate(
      (top) => new Promise((resolve) => requestAnimationFrame(() => resolve(scrollTo(0, top)))),
      350 + 200 * Math.sin(step / 12),
    );
  await bench.compare('inputs="scroll", 10 layers', contenders('scroll', 'Y', withScroll, scroll));
}
