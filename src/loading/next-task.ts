/** Ends the task, so that the page can respond. Unlike a timer, reading a blob is not slowed down in a hidden tab. */
export async function nextTask(): Promise<void> {
  await new Blob(['.']).arrayBuffer();
}
