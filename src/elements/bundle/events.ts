import type { BundleError, BundleWarning } from '../../formats/problems.js';

const THROUGH_SHADOW_ROOTS = { bubbles: true, composed: true };

/** `xl-progress`: more of a bundle has arrived. */
export class BundleProgressEvent extends Event {
  /** Bytes so far. */
  readonly loaded: number;
  /** Bytes known of so far. It grows while a folder is read, or when a server declares no size. */
  readonly total: number;

  constructor(loaded: number, total: number) {
    super('xl-progress', THROUGH_SHADOW_ROOTS);
    this.loaded = loaded;
    this.total = total;
  }
}

/** `xl-load`: a bundle's first frame is drawn. */
export class BundleLoadEvent extends Event {
  readonly warnings: readonly BundleWarning[];

  constructor(warnings: readonly BundleWarning[]) {
    super('xl-load', THROUGH_SHADOW_ROOTS);
    this.warnings = warnings;
  }
}

/** `xl-error`: a load failed. The last good picture stays. */
export class BundleErrorEvent extends Event {
  readonly error: BundleError;
  readonly code: BundleError['code'];
  readonly message: string;

  constructor(error: BundleError) {
    super('xl-error', THROUGH_SHADOW_ROOTS);
    this.error = error;
    this.code = error.code;
    this.message = error.message;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'xl-progress': BundleProgressEvent;
    'xl-load': BundleLoadEvent;
    'xl-error': BundleErrorEvent;
  }
}
