/** WordPress ends each line of pasted HTML with a `<br>`, and may leave empty paragraphs. */
const EDITOR_TAGS = ['BR', 'P'];

/** Marks a slot whose breaks are an editor's and not the author's, for the style sheet to hide them. */
export function markStrayBreaks(slot: HTMLSlotElement): void {
  const nodes = slot.assignedNodes().filter((node) => node.nodeType === Node.ELEMENT_NODE || node.textContent?.trim());
  const pieces = nodes.filter(({ nodeName }) => !EDITOR_TAGS.includes(nodeName));
  slot.classList.toggle('xl-one-piece', pieces.length < 2);
  slot.classList.toggle('xl-leading-break', nodes[0]?.nodeName === 'BR');
}
