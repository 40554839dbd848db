const RETRY_MS = 1_000;

/** Fetches a script that is loaded on demand, again and again until it has come. */
export async function importPatiently<Module>(
  load: () => Promise<Module>,
  onFailure?: () => void,
): Promise<Module> {
  let address: string | undefined;
  for (let attempt = 1; ; attempt++) {
    try {
      // A browser remembers that an address failed, and never asks for it again.
      return await (address
        ? (import(/* @vite-ignore */ `${address}?${attempt}`) as Promise<Module>)
        : load());
    } catch (error) {
      address ??= /https?:\S+\.js/.exec(String(error))?.[0];
      onFailure?.();
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}
