// The parts of the survey that run in a page. Each is sent there as text, so none may use anything outside itself.

export function surveyGlobal() {
  const exports = Object.entries(window.XL).map(([name, value]) => `${typeof value} XL.${name}`);
  return [...exports, ...window.tags.map((tag) => `tag ${tag}`)];
}

/** `documented` is the manifest's list of elements. */
export async function surveyElements(documented) {
  const show = (value) => (typeof value === 'number' ? String(value) : JSON.stringify(value));
  const isSettable = (object, name) => {
    const descriptor = Object.getOwnPropertyDescriptor(object, name);
    return descriptor ? !!(descriptor.set ?? descriptor.writable) : isSettable(Object.getPrototypeOf(object), name);
  };

  function describeMember(element, { name, attribute }) {
    if (!(name in element)) return [];
    if (typeof element[name] === 'function') return [`${name}()`];
    const isObserved = element.constructor.observedAttributes.includes(attribute);
    if (isObserved) return [`${attribute} = ${show(element[name])}`];
    const value = element[name];
    // Whether a browser has sensors is no property of the library.
    if (name === 'sensorState') return [`${name}: ${typeof value}`];
    const isRecord = value?.constructor === Object;
    const defaults = isRecord
      ? Object.entries(value).map(([key, part]) => `${name}.${key} = ${show(part)}`)
      : [`${name} = ${show(value)}`];
    return isSettable(element, name) ? [...defaults, `${name} can be set`] : defaults;
  }

  function describeShadow({ shadowRoot }, { slots = [], cssParts = [] }) {
    const slotNames = [...shadowRoot.querySelectorAll('slot')].map(({ name }) => name);
    return [
      ...slots.filter(({ name }) => slotNames.includes(name)).map(({ name }) => `slot "${name}"`),
      ...cssParts.filter(({ name }) => shadowRoot.querySelector(`[part~=${name}]`)).map(({ name }) => `part ${name}`),
    ];
  }

  for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
  const survey = {};
  for (const tag of window.tags) {
    const sample = document.querySelector(tag);
    const bare = document.body.appendChild(document.createElement(tag));
    await bare.updateComplete;
    const element = documented.find(({ name }) => window.XL[name] && bare instanceof window.XL[name]);
    if (!element) continue;
    const isAlias = element.tagName !== tag;
    const members = isAlias ? [] : (element.members ?? []);
    survey[`running <${tag}>`] = [
      `is an XL.${element.name}`,
      ...members.flatMap((member) => describeMember(bare, member)),
      ...(sample ? describeShadow(sample, element) : []),
    ];
  }
  return survey;
}

/** The objects that two copies of the library share, and what a stack and a layer of different copies tell each other. */
export async function surveyPageWideObjects() {
  const PREFIX = 'xl-stack.';
  // Only the copy that made an object uses these.
  const PRIVATE = /^(leaders\.getOr|readings\.(take|forget|has))|\.hasListeners/;
  const kindOf = (value) => (Array.isArray(value) ? 'array' : typeof value);

  function shapeOf(object, path, depth) {
    const names = [...Object.keys(object), ...Object.getOwnPropertyNames(Object.getPrototypeOf(object))];
    return names
      .filter((name) => !(name in Object.prototype))
      .flatMap((name) => {
        const value = object[name];
        const hasShape = depth > 0 && kindOf(value) === 'object' && value !== null;
        return hasShape ? shapeOf(value, `${path}${name}.`, depth - 1) : [`${path}${name}: ${kindOf(value)}`];
      });
  }

  // A stack that listens and moves has made every one of them.
  const stack = document.body.appendChild(document.createElement('xl-stack'));
  stack.style.cssText = 'position: fixed; top: 0; width: 100px; height: 100px';
  stack.setPose({ x: 1 });
  await new Promise((resolve) => stack.addEventListener('xl-move', resolve));
  dispatchEvent(Object.assign(new Event('deviceorientation'), { alpha: 0, beta: 45, gamma: 0 }));

  const survey = {};
  for (const symbol of Object.getOwnPropertySymbols(window)) {
    if (!symbol.description?.startsWith(PREFIX)) continue;
    // Some are only marks that something has been started.
    if (kindOf(window[symbol]) !== 'object') continue;
    const shape = shapeOf(window[symbol], '', 2).filter((line) => !PRIVATE.test(line));
    survey[`page-wide ${symbol.description.slice(PREFIX.length)}`] = shape;
  }

  const told = new Set();
  const follower = {
    element: stack.appendChild(document.createElement('div')),
    draw({ mix, phase }) {
      for (const line of shapeOf(mix, 'draw: mix.', 0)) told.add(line);
      told.add(`draw: phase ${phase}`);
    },
    place(placement) {
      for (const line of shapeOf(placement, 'place: ', 0)) told.add(line);
      return { channels: ['x', 'y'], covers: true };
    },
  };
  const leader = window[Symbol.for(`${PREFIX}stacks@1`)]?.leaders.get(stack);
  if (!leader) return survey;
  leader.join(follower);
  leader.refresh();
  await stack.updateComplete;
  if (stack.clip) told.add('clips for a layer that covers');
  if (leader.element === stack) told.add('element is the stack');
  leader.leave(follower);
  return { ...survey, 'a stack, to a layer of another copy': [...told] };
}

/** Starts all that needs no visitor, and collects the events in `window.heard`. */
export function provokeEvents(types) {
  window.heard = new Set();
  for (const type of types) {
    document.addEventListener(type, (event) => {
      const className = Object.keys(window.XL).find((name) => event.constructor === window.XL[name]);
      window.heard.add(`${type} is an XL.${className}${event.composed ? ', composed' : ''}`);
    });
  }
  // Autoplay may have reached the second of the two slides by now.
  const carousel = document.querySelector('xl-carousel');
  carousel.goTo(1 - carousel.index);
  document.body.insertAdjacentHTML(
    'beforeend',
    `<xl-stack id="provoked" style="position: fixed; top: 0; left: 0; width: 200px; height: 200px; z-index: 1"></xl-stack>
    <xl-stack id="switched"></xl-stack>
    <xl-scene loading="eager" src="/demo/public/scenes/Desert_Dusk.zip"></xl-scene>
    <xl-scene loading="eager" src="/missing.zip"></xl-scene>`,
  );
  document.querySelector('#switched').inputs = 'none';
}
