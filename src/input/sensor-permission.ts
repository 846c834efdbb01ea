interface Askable {
  requestPermission?(): Promise<PermissionState>;
}

interface Policy {
  allowsFeature(name: string): boolean;
}

const sensorEvents = (): (Askable | undefined)[] =>
  [window.DeviceOrientationEvent, window.DeviceMotionEvent] as Askable[];

export function hasSensorApi(): boolean {
  return sensorEvents().some(Boolean);
}

export function canAsk(): boolean {
  return sensorEvents().some((api) => api?.requestPermission);
}

/** True in an iframe that lacks `allow`, or under a Permissions-Policy header. Only Chromium will say. */
export function isBlocked(): boolean {
  const policy = (document as { featurePolicy?: Policy }).featurePolicy;
  return !!policy && !(policy.allowsFeature('accelerometer') && policy.allowsFeature('gyroscope'));
}

/** In a click this may prompt. Outside one it is a silent check, which the browser rejects if it needs to prompt. */
export async function askPermission(): Promise<PermissionState> {
  // Both are asked before anything is awaited, while the click still counts.
  const answers = await Promise.all(
    sensorEvents()
      .map(async (api) => api?.requestPermission?.())
      .map((answer) => answer.catch(() => 'prompt' as const)),
  );
  return answers.find(Boolean) ?? 'granted';
}
