import type { Content } from '../bytes.js';
import type { Limit } from '../limits.js';
import type { BundleError } from '../problems.js';
import type { NameReading } from '../zip/names.js';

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
export interface Entry {
  path: string;
  /** The bytes behind `path`, if it is only their likeliest reading. */
  undeclaredName?: Uint8Array;
  size: number;
  read(): Promise<Content> | Content;
  /** Gives only the beginning, where that is much quicker. */
  readHead?(): Promise<Content>;
}

/** A zip, a folder or a list, made to look alike. */
export interface Files {
  name: string;
  /** Lower-case paths from the root. Undefined for a folder on a server, which cannot be listed. */
  paths?: string[];
  /** Why a server last gave no file. */
  refusal?: BundleError;
  undeclaredNames?: Uint8Array[];
  has?(path: string): boolean;
  read(path: string, limit: Limit): Promise<Content | undefined>;
  /** Undefined unless the file is there, and its beginning is much quicker to get than the whole. */
  readHead?(path: string): Promise<Content> | undefined;
  /** The same files, with `undeclaredNames` read another way. */
  withNames?(names: NameReading): Files;
}
