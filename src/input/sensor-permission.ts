/** `DeviceOrientationEvent` or `DeviceMotionEvent`. TypeScript does not know that some browsers ask. */
type SensorApi = object & { requestPermission?(): Promise<PermissionState> };

interface DocumentWithPolicy extends Document {
  readonly featurePolicy?: { allowsFeature(name: string): boolean };
}

/** Both are missing over plain HTTP, and in desktop WebKit. */
function sensorApis(): SensorApi[] {
  return [window.DeviceOrientationEvent, window.DeviceMotionEvent].filter(Boolean);
}

export function hasSensorApi(): boolean {
  return sensorApis().length > 0;
}

export function canAsk(): boolean {
  return sensorApis().some((api) => api.requestPermission);
}

/** True in an iframe that lacks `allow`, or under a Permissions-Policy header. Only Chromium will say. */
export function isBlocked(): boolean {
  const { featurePolicy: policy }: DocumentWithPolicy = document;
  if (!policy) return false;
  return !policy.allowsFeature('accelerometer') || !policy.allowsFeature('gyroscope');
}

/** In a click this may prompt. Outside one it is a silent check, which the browser rejects if it needs to prompt. */
export async function askPermission(): Promise<PermissionState> {
  // Both are asked before anything is awaited, while the click still counts.
  const answers = await Promise.all(sensorApis().map(ask));
  return answers.find(Boolean) ?? 'granted';
}

async function ask(api: SensorApi): Promise<PermissionState | undefined> {
  try {
    return await api.requestPermission?.();
  } catch {
    return 'prompt';
  }
}
