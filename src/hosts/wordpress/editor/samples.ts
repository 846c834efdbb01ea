/** One of the pictures that .tools/wordpress.mjs packs for the inserter's previews and the patterns. */
export function sampleUrl(name: string): string {
  return xlStackUrls.samples + name;
}
