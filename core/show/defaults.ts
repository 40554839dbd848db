import type { Show } from '../../schemas/state';

export const emptyShow = (id: string): Show => ({
  id,
  revision: 0,
  settings: {
    name: '',
    language: 'en',
    canvas: { width: 1920, height: 1080 },
    theme: { name: 'news', accent: null, surface: null, font: null, radius: null, scale: null },
    background: 'transparent',
    css: '',
  },
  graphics: [],
  layouts: [],
  variables: [],
  assets: [],
  templates: [],
  cues: [],
  rundown: { current: null, picked: null, followAt: null, lastTake: null },
  rules: [],
  history: { undo: [], redo: [] },
  sources: [],
  secrets: [],
  deletedAt: null,
});
