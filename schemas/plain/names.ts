export const themeNames = ['news', 'sport', 'minimal'] as const;
export const bundledFonts = ['inter', 'oswald', 'manrope'] as const;
export const transitionNames = ['slide', 'fade', 'wipe', 'flip', 'zoom', 'cut', 'custom', 'build'] as const;

export const presetGroups = ['basics', 'names', 'words', 'lists', 'audience', 'corners', 'sport'] as const;

export const starterNames = [
  'news',
  'match',
  'conference',
  'starting-soon',
  'service',
  'live-match',
] as const;

export const assetKinds = ['image', 'font', 'sound', 'video', 'lottie', 'package'] as const;

export const weekdays = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
export const obsEvents = ['obs.active', 'obs.scene', 'obs.streaming'] as const;

export const ID = /^[A-Za-z0-9_-]{1,64}$/;
export const VARIABLE_NAME = /^[A-Za-z][\w.-]{0,63}$/;

export type ThemeName = (typeof themeNames)[number];
export type PresetGroup = (typeof presetGroups)[number];
export type BundledFont = (typeof bundledFonts)[number];
export type TransitionName = (typeof transitionNames)[number];
export type StarterName = (typeof starterNames)[number];
export type AssetKind = (typeof assetKinds)[number];
