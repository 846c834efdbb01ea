export function segments(path: string): string[] {
  return path.split(/[\\/]/).filter((segment) => segment && segment !== '.');
}

/** The form in which a path is looked up: lower case, and Unicode NFC, since macOS stores names as NFD. */
export function normalizePath(path: string): string {
  return segments(path).join('/').normalize().toLowerCase();
}

export function fileNameOf(path: string): string {
  return segments(path).pop() ?? '';
}

/** The name of the file or folder that a URL points at, or nothing if it holds the content itself. */
export function nameInUrl({ pathname, protocol }: URL): string {
  if (protocol === 'blob:' || protocol === 'data:') return '';
  const name = fileNameOf(pathname);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
