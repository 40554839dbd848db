import { missingFontsSearch } from '../forms/missing-fonts';

type Search = ReturnType<typeof missingFontsSearch>;

/** Follows what a show's fonts lack. It finds nothing until the server has said what they have. */
export function followCoverage(typeface: () => string | undefined, online: () => boolean): Search {
  const wanted = $derived(typeface());
  let known = $state.raw<{ typeface: string; search: Search }>();

  $effect(() => {
    const asked = wanted;
    if (asked === undefined || !online() || known?.typeface === asked) return;
    const abort = new AbortController();
    void fetch(`/characters/${asked}`, { signal: abort.signal })
      .then(async (response) => {
        if (response.ok) known = { typeface: asked, search: missingFontsSearch(await response.text()) };
      })
      // It is asked again when the panel is back online.
      .catch(() => undefined);
    return () => abort.abort();
  });

  return (part) => (known && known.typeface === wanted ? known.search(part) : []);
}
