/** The text with each run of line breaks, tabs, control characters and spaces as one space. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029 ]+/gu, ' ').trim();
