import type { Ticker } from '../../../schemas/graphics/ticker/state';
import type { SettingsForm } from '../kind-panel';

export const tickerSettingsForm: SettingsForm<Ticker> = {
  inUse({ settings: { mode, clock } }) {
    const crawls = mode === 'crawl';
    return {
      rate: crawls,
      separator: crawls,
      separatorImage: crawls,
      gap: crawls,
      fade: crawls,
      dwell: !crawls,
      transition: !crawls,
      timeZone: clock !== 'off',
    };
  },
  needsApply: ({ onAir }, key) => key === 'mode' && onAir,
  optionLabels: { '24h': '24 hours', '12h': '12 hours' },
};
