/** `DeviceOrientationEvent` or `DeviceMotionEvent`. TypeScript does not know that some browsers ask. */
type SensorApi = object & { requestPermission?(): Promise<PermissionState> };

/** They can differ: in a frame without `magnetometer`, Safari refuses orientation and still offers motion. */
export interface Permissions {
  readonly orientation: PermissionState;
  readonly motion: PermissionState;
}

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

/** True in an iframe that lacks `allow`, or under a Permissions-Policy header. Only Chromium will say. */
export function isBlocked(): boolean {
  const { featurePolicy: policy }: DocumentWithPolicy = document;
  if (!policy) return false;
  return !policy.allowsFeature('accelerometer') || !policy.allowsFeature('gyroscope');
}

/** In a click this may prompt. Outside one it is a silent check, which the browser rejects if it needs to prompt. */
export async function askPermissions(): Promise<Permissions> {
  // Both are asked before anything is awaited, while the click still counts.
  const [orientation, motion] = await Promise.all([ask(window.DeviceOrientationEvent), ask(window.DeviceMotionEvent)]);
  // A sensor that has no question of its own goes with the other.
  return { orientation: orientation ?? motion ?? 'granted', motion: motion ?? orientation ?? 'granted' };
}

/** Whether tilt is allowed. Either sensor will do, but orientation is the better one, and worth a prompt. */
export function tiltPermission({ orientation, motion }: Permissions): PermissionState {
  return orientation === 'denied' ? motion : orientation;
}

async function ask(api: SensorApi | undefined): Promise<PermissionState | undefined> {
  try {
    return await api?.requestPermission?.();
  } catch {
    return 'prompt';
  }
}
