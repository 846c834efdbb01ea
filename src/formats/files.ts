import type { Limit } from './limits.js';
import type { BundleError } from './problems.js';

/** What messages call a bundle that has no name. */
export const UNNAMED = 'bundle';

export interface OpenOptions {
  /** Matches the lower-case name of a file that marks the bundle's root, which may be inside wrapper folders. */
  marker: RegExp;
  signal: AbortSignal;
  onProgress?(loadedBytes: number, totalBytes: number): void;
}

/** A file whose size is known, and whose content costs nothing until it is read. */
export interface Entry {
  path: string;
  size: number;
  read(): Promise<Blob> | Blob;
}

/** A zip, a folder or a list, made to look alike. */
export interface Files {
  name: string;
  /** Lower-case paths from the root. Undefined for a folder on a server, which cannot be listed. */
  paths?: string[];
  /** Why a server last gave no file. */
  refusal?: BundleError;
  read(path: string, limit: Limit): Promise<Blob | undefined>;
}
