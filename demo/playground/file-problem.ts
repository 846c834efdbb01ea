/** Why a file is refused. The message is a phrase that follows the file's name and a colon. */
export class FileProblem extends Error {}

export function checkFileSize({ size }: Pick<Blob, 'size'>, maxMegabytes: number): void {
  if (size > maxMegabytes * 1e6) throw new FileProblem(`larger than ${maxMegabytes} MB`);
}

/** A reader is fetched when it is first needed, which can fail for reasons that are not the file's. */
export function readerUnavailable(): never {
  throw new FileProblem('its reader could not be fetched; check your connection, and reload the page');
}
