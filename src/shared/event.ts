/** Every event of ours bubbles and leaves shadow roots, so that a page can listen in one place. */
export class XlEvent extends Event {
  constructor(type: string) {
    super(type, { bubbles: true, composed: true });
  }
}
