// Long work, such as reading a large file, that the page shows with a progress bar and Cancel.

export interface Progress {
  readonly text: string;
  /** From 0 to 1. Without it, the bar only shows that work is going on. */
  readonly share?: number;
}

/** What the work is given. */
export interface Task {
  readonly signal: AbortSignal;
  readonly report: (progress: Partial<Progress>) => void;
}

/** What the page is given. */
export interface RunningTask extends Progress {
  readonly cancel: () => void;
}
