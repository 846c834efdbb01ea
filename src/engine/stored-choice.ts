const KEY = 'xl-stack.motion';

/** The visitor's switch as they last left it on this site: `on`, `off`, or nothing. */
export function storedChoice(): boolean | undefined {
  try {
    const stored = localStorage.getItem(KEY);
    return stored === 'on' || stored === 'off' ? stored === 'on' : undefined;
  } catch {
    // Storage is refused in some frames and private windows. The switch then lasts for this page only.
    return undefined;
  }
}

export function storeChoice(wantsMotion: boolean): void {
  try {
    localStorage.setItem(KEY, wantsMotion ? 'on' : 'off');
  } catch {
    // Storage is refused or full. The switch then lasts for this page only.
  }
}
