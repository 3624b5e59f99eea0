export interface Shared {
  /** The title, text and link that were shared, one to a line. */
  text: string;
  files: File[];
}

/** Takes, once, what another app shared with Chaski. The service worker keeps it until then. */
export async function takeShared(): Promise<Shared | undefined> {
  if (!('serviceWorker' in navigator) || !navigator.serviceWorker.controller) return undefined;
  const response = await fetch('share');
  if (response.status !== 200) return undefined;
  const values = [...(await response.formData()).values()];
  return {
    text: values.filter((value): value is string => typeof value === 'string' && value !== '').join('\n'),
    files: values.filter((value): value is File => value instanceof File && value.name !== ''),
  };
}
