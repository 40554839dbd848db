/** Which template's settings are open. Any view can open them through this, without loading the dialog. */
let opened = $state<string>();

export const openedSettings = (): string | undefined => opened;
export const openSettings = (template: string): void => void (opened = template);
export const closeSettings = (): void => (opened = undefined);
