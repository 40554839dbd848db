import type { z } from 'zod';
import { choice, duration, flag, id, object, titled } from '../../fields';
import type { Box } from '../../plain/box';
import { seconds, type Seconds } from '../../plain/duration';
import { commonSettings, transitionSetting } from '../common';
import { setting, type Setting, type SettingValues } from '../setting';
import { rules, type Rules } from './rules';
import { sportNames, sports } from './sports';
import { teamSetting } from './team';
import { wordsSetting } from './words';

const partOfRules = rules.partial();

const rulesSetting: Setting<typeof partOfRules, Rules> = {
  schema: titled(partOfRules, 'Rules', "Those that are left out stay, or with a new sport are that sport's"),
  group: null,
  default: sports.plain,
  merge: (present, change) => ({ ...present, ...change }),
};

interface Strap {
  on: boolean;
  template: string;
  seconds: Seconds;
  /** On the canvas. Null leaves the place to the design. */
  box: Box | null;
}

const partOfStrap = object({
  on: titled(flag, 'Air a strap for each event'),
  template: titled(id, 'Design'),
  seconds: titled(duration(1, 60), 'Stays for'),
  box: commonSettings.box.schema.required().nullable(),
}).partial();

const strap: Setting<typeof partOfStrap, Strap> = {
  schema: titled(partOfStrap, 'Event straps'),
  group: null,
  default: { on: true, template: 'match-strap', seconds: seconds(6), box: null },
  merge: (present, change: z.output<typeof partOfStrap>) => ({ ...present, ...change }),
};

export const matchSettings = {
  ...commonSettings,
  airTransition: transitionSetting(commonSettings.airTransition.group ?? '', {
    name: 'build',
    duration: seconds(0.45),
  }),
  sport: setting(titled(choice(sportNames), 'Sport', 'Another sport brings its rules, and a new game'), {
    group: null,
    default: 'plain',
  }),
  rules: rulesSetting,
  home: teamSetting('Home', '#d91e2a'),
  away: teamSetting('Away', '#1558c0'),
  template: setting(titled(id, 'Design'), { group: null, default: 'match-bug' }),
  strap,
  words: wordsSetting,
};

export type MatchSettings = SettingValues<typeof matchSettings>;
