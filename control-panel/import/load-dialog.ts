/** The dialog is fetched when it is first opened. */
export const loadImportDialog = async () => (await import('./ImportDialog.svelte')).default;
