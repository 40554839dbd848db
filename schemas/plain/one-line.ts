const BREAK = /[\p{Cc}\u2028\u2029]/u;

/** The text with each run of line breaks, tabs, control characters and spaces as one space. */
export const oneLine = (text: string): string =>
  // Most text needs no change, and finding that out is far quicker than replacing each space with itself.
  (BREAK.test(text) || / {2}/.test(text) ? text.replace(/[\p{Cc}\u2028\u2029 ]+/gu, ' ') : text).trim();

/** Whether `oneLine` would leave nothing. */
export const isEmptyLine = (text: string): boolean => !/[^\p{Cc}\s]/u.test(text);
