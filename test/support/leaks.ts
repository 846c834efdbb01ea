/**
 * Runs `action` and lists what it started and did not stop: listeners, observers, animation frames and timers.
 * Listeners on nodes that have left the document go with those nodes, so they do not count.
 */
export async function leftBehindBy(action) {
  const open = new Map();
  const restorers = [];
  const ids = new WeakMap();
  let nextId = 0;
  const idOf = (object) => ids.get(object) ?? ids.set(object, ++nextId).get(object);

  function watch(owner, method, note) {
    const original = owner[method];
    restorers.push(() => (owner[method] = original));
    owner[method] = function (...args) {
      note(this ?? window, ...args);
      return original.apply(this, args);
    };
  }

  const listenerKey = (target, type, listener, options) =>
    `${type} listener ${idOf(target)} ${idOf(listener)} ${Boolean(options?.capture ?? options === true)}`;
  watch(EventTarget.prototype, 'addEventListener', (target, ...args) => open.set(listenerKey(target, ...args), target));
  watch(EventTarget.prototype, 'removeEventListener', (...args) => open.delete(listenerKey(...args)));

  for (const { name, prototype } of [IntersectionObserver, ResizeObserver, MutationObserver]) {
    watch(prototype, 'observe', (observer, target) => open.set(`${name} ${idOf(observer)} ${idOf(target)}`, observer));
    watch(prototype, 'disconnect', (observer) => open.forEach((owner, key) => owner === observer && open.delete(key)));
    if (prototype.unobserve) {
      watch(prototype, 'unobserve', (observer, target) => open.delete(`${name} ${idOf(observer)} ${idOf(target)}`));
    }
  }

  for (const [start, cancel] of [
    ['requestAnimationFrame', 'cancelAnimationFrame'],
    ['setTimeout', 'clearTimeout'],
  ]) {
    const original = window[start];
    restorers.push(() => (window[start] = original));
    window[start] = (callback, ...rest) => {
      const run = (...args) => open.delete(`${start} ${handle}`) + callback(...args);
      const handle = original(run, ...rest);
      open.set(`${start} ${handle}`, window);
      return handle;
    };
    watch(window, cancel, (_, handle) => open.delete(`${start} ${handle}`));
  }

  try {
    await action();
  } finally {
    for (const restore of restorers) restore();
  }
  return [...open].filter(([, owner]) => owner.isConnected !== false).map(([key]) => key);
}
