export const isEnglish = (language: string): boolean => /^en(?:-|$)/.test(language);

/** As CSS's `text-transform` writes them under that `lang`: Turkish i gains a dot, and Greek loses its accents. */
export const capitals = (text: string, language: string): string =>
  isEnglish(language) ? text.toUpperCase() : text.toLocaleUpperCase(language);
