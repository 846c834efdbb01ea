// Runs work on pixels in a worker, so that the page keeps responding.
import { FileProblem, readerUnavailable } from '../file-problem.js';
import type { Task } from '../state/tasks.js';

/** `onProgress` takes a share from 0 to 1. */
export type Job<Input, Output> = (input: Input, onProgress: (share: number) => void) => Promise<Output>;

export interface JobSource<Input, Output> {
  /** A new worker whose script calls `serveJob`. */
  startWorker(): Worker;
  /** The same job, for a browser whose workers have no canvas: Safari before 16.4. */
  loadInPage(): Promise<Job<Input, Output>>;
}

type Message<Output> = { share: number } | { output: Output } | { problem: string } | { error: string };

export async function runJob<Input, Output>(
  source: JobSource<Input, Output>,
  input: Input,
  task?: Task,
): Promise<Output> {
  task?.signal.throwIfAborted();
  if (typeof OffscreenCanvas === 'undefined') {
    const job = await source.loadInPage().catch(readerUnavailable);
    return job(input, (share) => {
      task?.signal.throwIfAborted();
      task?.report({ share });
    });
  }

  const worker = source.startWorker();
  const finished = new AbortController();
  try {
    const answer = await new Promise<{ output: Output } | undefined>((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Message<Output>>) => {
        if ('share' in data) task?.report(data);
        else if ('output' in data) resolve(data);
        else reject('problem' in data ? new FileProblem(data.problem) : new Error(data.error));
      };
      worker.onerror = () => resolve(undefined);
      task?.signal.addEventListener('abort', () => reject(task.signal.reason), { signal: finished.signal });
      worker.postMessage(input);
    });
    return answer ? answer.output : readerUnavailable();
  } finally {
    finished.abort();
    worker.terminate();
  }
}

/** Call this in the worker. */
export function serveJob<Input, Output>(job: Job<Input, Output>): void {
  const send = (message: Message<Output>): void => self.postMessage(message);
  self.onmessage = async ({ data }: MessageEvent<Input>) => {
    try {
      send({ output: await job(data, (share) => send({ share })) });
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      send(error instanceof FileProblem ? { problem: message } : { error: message });
    }
  };
}
