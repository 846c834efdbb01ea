import { openDriver } from './driver.mjs';

/** A @web/test-runner launcher. Hidden tabs get no animation frames, so files run one at a time. */
export function launcher(found) {
  let active;
  let url;
  return {
    name: found.name,
    type: 'driver',
    concurrency: 1,
    async startSession(id, sessionUrl) {
      // Reporting each module's request costs Firefox a fifth of its time, and no test in the page can listen.
      this.driver ??= await openDriver(found, { networkEnabled: false });
      [active, url] = [id, sessionUrl];
      await this.driver.open(url);
    },
    isActive: (id) => id === active,
    getBrowserUrl: () => url,
    async stopSession() {
      active = undefined;
      return {};
    },
    async stop() {
      await this.driver?.close();
    },
  };
}

/** Lets a test call its browser's driver: see `drive` in browser.ts. */
export const driverCommands = {
  name: 'driver-commands',
  async executeCommand({ command, payload, session }) {
    if (command !== 'drive') return undefined;
    const { driver } = session.browser;
    const member = driver[payload.member];
    return { value: typeof member === 'function' ? await member(...payload.args) : member };
  },
};
