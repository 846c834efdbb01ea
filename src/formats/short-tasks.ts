import { stopIfAborted } from './abort.js';

const TASK_MS = 8;

/** Kept, since making a channel costs far more than a message. */
let channel: MessageChannel | undefined;
const waiting: (() => void)[] = [];

/** Ends the task, so that the page can respond. Unlike a timer, a message is not slowed down in a hidden tab. */
export function nextTask(): Promise<void> {
  channel ??= new MessageChannel();
  const { port1, port2 } = channel;
  port1.onmessage ??= () => waiting.shift()?.();
  port2.postMessage(null);
  return new Promise((resolve) => waiting.push(resolve));
}

let lastInQueue: Promise<unknown> | undefined;
let spentMs = 0;

/** Runs brief pieces of work in the order asked, and ends the task whenever they have taken a few milliseconds. */
export function inShortTask<Result>(work: () => Result): Promise<Result> {
  const runWork = async (): Promise<Result> => {
    if (spentMs >= TASK_MS) {
      await nextTask();
      spentMs = 0;
    }
    const startMs = performance.now();
    try {
      return work();
    } finally {
      spentMs += performance.now() - startMs;
    }
  };
  const result = Promise.resolve(lastInQueue).then(runWork);
  // The queue must keep neither a result nor a failure.
  const forget = (): void => {};
  lastInQueue = result.then(forget, forget);
  return result;
}

/** Calls `step` until it returns false or a task's time is up, and at least once. */
export function repeatForOneTask(step: () => boolean): void {
  const deadlineMs = performance.now() + TASK_MS;
  let hasMore = step();
  while (hasMore && performance.now() < deadlineMs) hasMore = step();
}

/** Calls `step` with each index below `count`, in as many short tasks as it takes. */
export async function forEachInShortTasks(
  count: number,
  step: (index: number) => void,
  signal?: AbortSignal,
): Promise<void> {
  let index = 0;
  while (index < count) {
    await nextTask();
    stopIfAborted(signal);
    repeatForOneTask(() => {
      step(index++);
      return index < count;
    });
  }
}
