import { ageFormat, airedText, asset, choice, duration, number, text, titled } from '../../fields';
import { seconds } from '../../plain/duration';
import { commonSettings, timeZoneSetting, transitionSetting } from '../common';
import { setting, type SettingValues } from '../setting';

const [MOTION, BETWEEN, BAND] = ['Motion', 'Between items', 'Band'];
const automatic = { default: null, whenEmpty: 'Automatic' };

export const tickerSettings = {
  ...commonSettings,
  mode: setting(titled(choice(['crawl', 'flip']), 'Mode'), { group: MOTION, default: 'crawl' }),
  rate: setting(titled(number(1, 5_000), 'Speed', 'Canvas pixels a second'), { group: MOTION, default: 60 }),
  direction: setting(titled(choice(['west', 'east']), 'Direction', 'West moves to the left'), {
    group: MOTION,
    last: true,
    default: 'west',
  }),
  dwell: setting(titled(duration(0.5, 3_600), 'Dwell', 'How long each item stands'), {
    group: MOTION,
    default: seconds(5),
  }),
  transition: transitionSetting(BETWEEN, {
    name: 'slide',
    duration: seconds(0.5),
    direction: 'up',
    easing: 'ease-in-out',
  }),
  label: setting(titled(airedText(80), 'Label'), { group: BAND, default: '' }),
  breakingTag: setting(titled(text(40).nullable(), 'Breaking tag', 'On a breaking item that has no tag'), {
    group: BAND,
    ...automatic,
  }),
  clock: setting(titled(choice(['off', '24h', '12h']), 'Clock'), { group: BAND, default: 'off' }),
  timeZone: timeZoneSetting(BAND),
  separator: setting(titled(text(8), 'Separator'), { group: BETWEEN, default: '•' }),
  separatorImage: setting(titled(asset('image').nullable(), 'Separator picture'), {
    group: BETWEEN,
    default: null,
  }),
  gap: setting(titled(number(0, 8_000).nullable(), 'Gap', 'Pixels between items'), {
    group: BETWEEN,
    ...automatic,
  }),
  fade: setting(titled(number(0, 1_000).nullable(), 'Edge fade', 'Pixels'), { group: BETWEEN, ...automatic }),
  fontSize: setting(
    titled(number(8, 1_000).nullable(), 'Text size', 'Pixels; follows the height when empty'),
    { group: BAND, ...automatic },
  ),
  align: setting(titled(choice(['top', 'center', 'bottom']), 'Align'), { group: BAND, default: 'center' }),
  ageFormat: setting(titled(ageFormat, 'Age format', '"relative" reads 3 min ago'), {
    group: BAND,
    default: 'relative',
  }),
};

export type TickerSettings = SettingValues<typeof tickerSettings>;
