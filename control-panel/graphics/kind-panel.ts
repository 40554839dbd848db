/** All that the panel asks of a kind of graphic. A part that a kind has no use for is null. */
import type { Component } from 'svelte';
import type { Command, CommandInput } from '../../schemas/commands/table';
import type { Fault } from '../../schemas/explain';
import type { Graphic, GraphicOf, Kind } from '../../schemas/graphics/registry';
import type { Instant } from '../../schemas/plain/duration';
import type { Show } from '../../schemas/state';
import type { OfferedCommand } from '../forms/offered-commands';
import type { Values } from '../forms/spec';
import type { Shortcut } from '../frame/keys';
import type { OverlayLink } from '../outputs/overlay-link';
import type { Desk } from '../state/desk.svelte';
import type { Draft } from '../state/draft.svelte';
import type { Group } from '../state/preset-groups';

type PutFields<K extends Kind> = Omit<Extract<CommandInput, { type: `${K}.put` }>, 'type' | 'graphic'>;

/** An entry under Add. */
export interface Preset<K extends Kind> {
  /** Unique in its kind. */
  id: string;
  /** The new graphic is named after it. */
  label: string;
  hint: string;
  group: Group;
  order?: number;
  /** The fields of the `put` that creates the graphic. */
  values: PutFields<K>;
  /** What its thumbnail has over those. */
  sample: PutFields<K>;
}

/** What a kind's Settings need beyond the declarations of its settings. */
export interface SettingsForm<G extends Graphic = Graphic> {
  /** False for each setting that does nothing as the graphic is set now, and so is hidden. Any other is shown. */
  inUse?(graphic: G): { [Key in keyof G['settings']]?: boolean };
  /** Whether a change of this setting would disturb the show, so that even a choice waits for Apply. */
  needsApply?(graphic: G, key: string): boolean;
  /** Other settings that must be sent with a change for it to be valid. */
  sentWith?(graphic: G, change: Values, now: Instant): Values;
  /** Labels for the options of its choices whose values do not read well. */
  optionLabels?: Record<string, string>;
}

/** An edit that only its author sees, in preview, until Take sends it. */
interface PreparedEdit<G> {
  draft(desk: Desk, graphic: () => G): Draft<Values>;
  /** The command that saves the draft's value. The caller checks it, since the value may be half typed. */
  command(value: Values, graphic: G): Values;
  /** What else must change with a sound value. */
  alongside(value: Values, graphic: G, desk: Desk): Command[];
  /** A fault of that command, in the form's words. */
  explain(fault: Fault, value: Values, desk: Desk): string;
}

/** What Take does to a graphic that has a next part of its own, as a playlist has. */
export interface UpNext {
  /** Sent before the graphic is shown. */
  commands: Command[];
  /** What that part is called. */
  part?: string;
  /** Whether the cue that showed the graphic leaves Take to its parts, ahead of the next cue. */
  goesOn?: boolean;
  /** Called after the Take, and may keep the graphic in preview. */
  taken(): void;
}

export interface KindPanel<K extends Kind, G extends Graphic = GraphicOf<K>> {
  /** The Control tab of an open graphic. */
  Controls: Component<{ graphic: G }>;
  /** What its phone page has: actions alone, in large targets. */
  Phone: Component<{ graphic: G }>;
  /** The line under a graphic's name in the list of graphics. */
  Summary: Component<{ graphic: G }>;
  /** Controls under its row in that list, which stay in reach while another graphic is open. */
  Strip?: Component<{ graphic: G }>;
  /** Why it does not draw as it should, gravest first. `stopped` is set if it draws nothing. */
  faults?: (graphic: G, desk: Desk) => { text: string; stopped: boolean }[];
  /** Whether it plays once and leaves, so that showing it while it is on air plays it again. */
  replays?: (graphic: G, show: Show) => boolean;
  /** The top of the Settings tab, for settings that are in no group since they need a form of their own. */
  Settings?: Component<{ graphic: G }>;
  /** A pane in the Outputs view, for pages that only this kind has. */
  Outputs: Component<{ link: OverlayLink }> | null;
  presets: (show: Show) => Preset<K>[];
  settingsForm: SettingsForm<G> | null;
  shortcuts: ((desk: Desk) => Shortcut[]) | null;
  /** Fits the cue steps that the kind's rows offer to one graphic. */
  refineSteps: ((offered: OfferedCommand[], graphic: G, show: Show) => OfferedCommand[]) | null;
  /** Fits the buttons that the kind's rows offer to one graphic. */
  refineButtons: ((offered: OfferedCommand[], graphic: G, desk: Desk) => OfferedCommand[]) | null;
  /** The cue steps that bring back what a graphic on air shows now. `graphic.show` is added after them. */
  capture: ((graphic: G, now: Instant) => Values[]) | null;
  preparedEdit: PreparedEdit<G> | null;
  /** While it gives something, Take passes over a prepared edit. */
  upNext: ((graphic: G, desk: Desk) => UpNext | undefined) | null;
  /** The graphic as preview draws it: settled, with no entrance to wait for. `before` is the one in the program. */
  atRest: ((graphic: G, before: G | undefined) => G) | null;
}

export type PanelOf = (graphic: Pick<Graphic, 'kind'>) => KindPanel<Kind>;
