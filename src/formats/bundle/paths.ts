export function segments(path: string): string[] {
  return path.split(/[\\/]/).filter((segment) => segment && segment !== '.');
}

/** The one spelling under which a path is looked up. It is composed, since macOS writes an accent as a character of its own. */
export function keyOf(path: string): string {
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
