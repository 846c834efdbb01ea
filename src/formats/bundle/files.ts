import type { Content } from '../bytes.js';
import type { Limit } from '../limits.js';
import type { BundleError } from '../problems.js';
import type { NameDecoding } from '../zip/names.js';

/** What messages call a bundle that has no name. */
export const UNNAMED = 'bundle';

export interface OpenOptions {
  /** Matches the lower-case name of a file that marks the bundle's root, which may be inside wrapper folders. */
  marker: RegExp;
  signal: AbortSignal;
  /** What relative addresses start from, if not the page. */
  baseUrl?: string;
  onProgress?(loadedBytes: number, totalBytes: number): void;
}

/** A file whose size is known, and whose content costs nothing until it is read. */
export interface FileEntry {
  path: string;
  /** The bytes behind `path`, if their encoding had to be guessed. */
  undeclaredName?: Uint8Array;
  size: number;
  read(): Promise<Content> | Content;
  /** Gives only the beginning, where that is much quicker. */
  readHead?(): Promise<Content>;
}

/** One interface to the files of a zip, a folder or a list. */
export interface BundleFiles {
  name: string;
  /** Lower-case paths from the root. Undefined for a folder on a server, which cannot be listed. */
  paths?: string[];
  /** Why the last request for a file failed. */
  lastServerError?: BundleError;
  undeclaredNames?: Uint8Array[];
  has?(path: string): boolean;
  read(path: string, limit: Limit): Promise<Content | undefined>;
  /** Undefined unless the file is there, and its beginning is much quicker to get than the whole. */
  readHead?(path: string): Promise<Content> | undefined;
  /** The same files, with `undeclaredNames` read another way. */
  withNames?(names: NameDecoding): BundleFiles;
}
