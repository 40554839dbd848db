/** A package may fetch only its own files, so a picture reaches it inside its data, as a `data:` address. */

const MOST_KEPT = 16;
const PATIENCE_MS = 5_000;

const known = new Map<string, Promise<string | undefined>>();

async function read(url: string): Promise<string | undefined> {
  const response = await fetch(url, { signal: AbortSignal.timeout(PATIENCE_MS) });
  if (!response.ok) throw new Error(response.statusText);
  const reader = new FileReader();
  reader.readAsDataURL(await response.blob());
  await new Promise((resolve) => (reader.onloadend = resolve));
  return typeof reader.result === 'string' ? reader.result : undefined;
}

/** What is drawn for a picture that could not be fetched, so that the one before it does not stay. */
const BLANK = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg"/>')}`;

async function inlined(url: string): Promise<string> {
  const picture = known.get(url) ?? read(url).catch(() => void known.delete(url));
  known.delete(url);
  known.set(url, picture);
  for (const oldest of [...known.keys()].slice(0, -MOST_KEPT)) known.delete(oldest);
  return (await picture) ?? BLANK;
}

export type AddressOf = (upload: string) => string | undefined;

/** `make` is run once to learn which pictures it names, and again with their contents. */
export async function withPictures<Data>(
  make: (addressOf: AddressOf) => Data,
  urlOf: AddressOf,
): Promise<Data> {
  const named = new Set<string>();
  make((upload) => void named.add(upload));
  const pictures = await Promise.all(
    [...named].map(async (upload) => {
      const url = urlOf(upload);
      return [upload, url && (await inlined(url))] as const;
    }),
  );
  const byUpload = new Map(pictures);
  return make((upload) => byUpload.get(upload));
}
