import type { BundleError, BundleWarning } from '../formats/problems.js';
import { XlEvent } from '../shared/event.js';

/** `xl-progress`: more of a bundle has arrived. */
export class XlProgressEvent extends XlEvent {
  /** Bytes so far. */
  readonly loaded: number;
  /** Bytes known of so far. It grows while a folder is read, or when a server declares no size. */
  readonly total: number;

  constructor(loaded: number, total: number) {
    super('xl-progress');
    this.loaded = loaded;
    this.total = total;
  }
}

/** `xl-load`: a bundle's first frame is drawn. */
export class XlLoadEvent extends XlEvent {
  readonly warnings: readonly BundleWarning[];

  constructor(warnings: readonly BundleWarning[]) {
    super('xl-load');
    this.warnings = warnings;
  }
}

/** `xl-error`: a load failed. The last good picture stays. */
export class XlErrorEvent extends XlEvent {
  readonly error: BundleError;
  readonly code: BundleError['code'];
  readonly message: string;

  constructor(error: BundleError) {
    super('xl-error');
    this.error = error;
    this.code = error.code;
    this.message = error.message;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'xl-progress': XlProgressEvent;
    'xl-load': XlLoadEvent;
    'xl-error': XlErrorEvent;
  }
}
