// Tells a file's format by its first bytes, whatever it is called.

export type Format = 'psd' | 'ora' | 'heic' | 'jpeg' | 'other';

const HEIC_BRANDS = ['heic', 'heix', 'heim', 'heis', 'hevc', 'hevx'];

/** What people have in hand when they mean to bring their artwork, and the way on. */
const UNREAD_FORMATS: readonly (readonly [head: RegExp, problem: string])[] = [
  [/^%PDF/, 'a PDF or an Illustrator file; export it as SVG'],
  [/^(%!PS|\xc5\xd0\xd3\xc6)/, 'an EPS file; export it as SVG'],
  [/^gimp xcf/, 'a GIMP file; export it as OpenRaster (.ora)'],
  [/^PK.*application\/x-krita/s, 'a Krita file; export it as OpenRaster (.ora)'],
  [/^(fig-kiwi|PK.*canvas\.fig)/s, 'a Figma file; export a frame as SVG'],
  [/^.\xffKA/s, 'an Affinity file; export it as SVG or PSD'],
  [/^CSFCHUNK/, 'a Clip Studio file; export it as PSD'],
  [/^(II\*|MM.\*)/s, 'a TIFF or a camera’s raw file, which this browser does not read; export it as PNG or JPEG'],
  [/^(PK|Rar!|7z\xbc\xaf)/, 'an archive; unpack it, and add the images in it'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer; fetch the file with “git lfs pull”'],
  [/^\s*<(!doctype html|html)/i, 'a web page, and not the image that it shows'],
];

/** `head` has one character for each of the file's first bytes. */
export function formatOf(head: string, name: string): Format {
  if (head.startsWith('8BPS')) return 'psd';
  // One that was unpacked and zipped again no longer starts with its type.
  if (head.startsWith('PK') && (head.includes('image/openraster') || name.toLowerCase().endsWith('.ora'))) return 'ora';
  if (head.startsWith('ftyp', 4) && HEIC_BRANDS.some((brand) => head.includes(brand))) return 'heic';
  return head.startsWith('\xff\xd8') ? 'jpeg' : 'other';
}

/** Why a file that nothing could read is refused. */
export function problemWithFormat(head: string): string {
  const [, problem] = UNREAD_FORMATS.find(([pattern]) => pattern.test(head)) ?? [];
  return problem ?? 'damaged, or not an image that this browser reads (try PNG, JPEG, WebP, SVG, HEIC, PSD or ORA)';
}
