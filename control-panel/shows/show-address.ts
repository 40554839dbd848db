export const deskAddress = (show: string): string => `/?show=${show}`;
