import { css, type CSSResultGroup } from '@lit/reactive-element';
import { Bundle } from '../formats/bundle/bundle.js';
import type { BundleWarning } from '../formats/problems.js';
import type { BundleInput, BundleSource } from '../formats/bundle/sources.js';
import { setting } from '../shared/setting.js';
import { urlAttribute } from './url-attribute.js';
import { LoadingElement, type DeclaredSource, type SourceOptions } from './loading-element.js';

/**
 * What `<xl-scene>` and `<xl-material>` share: a zip or a folder, from `src` or `load()`, and a poster until it shows.
 * A subclass gives `marker`, `prepare` and `present`, and draws on `canvas`.
 */
export abstract class BundleElement<Content> extends LoadingElement<Content, Bundle> {
  /** The host has no height of its own: a subclass adds an `aspect-ratio`, here and in its preload.css. */
  static override styles: CSSResultGroup = css`
    :host {
      display: block;
      position: relative;
      overflow: hidden;
    }
    [hidden] {
      display: none;
    }
    canvas,
    ::slotted(img) {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      object-fit: cover;
    }
  `;

  /** The URL of a zip, or of a folder if it ends in `/`. */
  @setting(urlAttribute, '') src!: string;

  /** Matches the lower-case name of a file that marks a bundle's root, such as `theme.txt`. */
  protected abstract readonly marker: RegExp;

  /**
   * Loads a zip (`Blob`, `File` or `ArrayBuffer`) or a list of files. Resolves, with any warnings, once the first frame
   * is drawn. Rejects with a `BundleError`, whose code is `aborted` if a newer load took over.
   */
  load(input: BundleInput): Promise<readonly BundleWarning[]> {
    // A FileList is live: it empties when its input is reset.
    return this.loadNow(isFileList(input) ? [...input] : input);
  }

  protected override source(): DeclaredSource {
    return this.src;
  }

  protected override openSource(source: BundleSource, options: SourceOptions): Promise<Bundle> {
    return Bundle.open(source, { ...options, marker: this.marker });
  }

  protected override showPicture(hasPicture: boolean): void {
    this.canvas.hidden = !hasPicture;
    this.contentSlot.hidden = hasPicture;
  }
}

/** `instanceof` fails for a list from another frame. */
function isFileList(input: BundleInput): input is FileList {
  return Object.prototype.toString.call(input) === '[object FileList]';
}
