// Lets a visitor bring a bundle: by dropping a zip or a folder, or by choosing one in a file input.

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    // A dropped file does not know its folder, so its name has to carry the path.
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (;;) {
    // A reader gives a long folder in batches.
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
}

async function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  // Both lists are emptied when the event ends.
  const loose = [...files];
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return loose;
  // If a folder cannot be walked, loading it as it is gives the visitor an error to read.
  return Promise.all(entries.map(filesUnder)).then(
    (lists) => lists.flat(),
    () => loose,
  );
}

/**
 * Calls `onFiles`, with a list that `load()` takes, for whatever is dropped on `zone` or chosen in a file input inside
 * it. While files are held over it, `zone` has the attribute `data-dropping`.
 */
export function acceptBundles(zone: HTMLElement, onFiles: (files: File[]) => void): void {
  const holdsFiles = (event: DragEvent): boolean => Boolean(event.dataTransfer?.types.includes('Files'));
  zone.addEventListener('dragover', (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    zone.toggleAttribute('data-dropping', true);
  });
  zone.addEventListener('dragleave', () => zone.removeAttribute('data-dropping'));
  zone.addEventListener('drop', async (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    zone.removeAttribute('data-dropping');
    onFiles(await droppedFiles(event.dataTransfer!));
  });
  zone.addEventListener('change', ({ target }) => {
    if (!(target instanceof HTMLInputElement) || !target.files?.length) return;
    onFiles([...target.files]);
    // Otherwise choosing the same file again, after editing it, would do nothing.
    target.value = '';
  });
}
