/** Why a load failed. Codes are stable; messages may be reworded. */
export type BundleErrorCode =
  | 'aborted'
  | 'network'
  | 'cross-origin'
  | 'http'
  | 'html-page'
  | 'not-zip'
  | 'truncated'
  | 'encrypted'
  | 'damaged'
  | 'unreadable'
  | 'unsupported'
  | 'missing-file'
  | 'bad-image'
  | 'bad-script'
  | 'limit-packed'
  | 'limit-unpacked'
  | 'limit-entries'
  | 'limit-image'
  | 'limit-text'
  | 'limit-instances';

/** Something in a bundle that was skipped, while the rest loaded. */
export interface BundleWarning {
  file: string;
  /** Counted from 1. */
  line?: number;
  /** Complete in itself: it names the file, the line and the cause. */
  message: string;
}

export function warningAt(file: string, cause: string, line?: number): BundleWarning {
  const place = line ? `${file}, line ${line}` : file;
  return { file, line, message: `${place}: ${cause}.` };
}

/** A failed load. The message names the file, the line if there is one, and the cause. */
export class BundleError extends Error {
  override readonly name = 'BundleError';
  readonly code: BundleErrorCode;
  readonly file: string;
  readonly line?: number;

  /** `cause` is a lower-case phrase with no full stop. */
  constructor(code: BundleErrorCode, file: string, cause: string, line?: number) {
    super(warningAt(file, cause, line).message);
    this.code = code;
    this.file = file;
    this.line = line;
  }
}

/** A download failed in a way that may pass, so the load is tried again. */
export class TemporaryError extends BundleError {}

export function hasCode(error: unknown, code: BundleErrorCode): error is BundleError {
  return error instanceof BundleError && error.code === code;
}
