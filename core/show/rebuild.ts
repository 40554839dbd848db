import type { CommandInput } from '../../schemas/commands/table';
import type { Graphic } from '../../schemas/graphics/registry';
import type { Instant } from '../../schemas/plain/duration';
import { limits } from '../../schemas/plain/limits';
import { VARIABLE_NAME } from '../../schemas/plain/names';
import type { Show } from '../../schemas/state';
import { missingPart } from '../automation/rules';
import { isRecord } from '../equal';
import { behaviourOf } from '../graphics/registry';
import { viewLayout } from '../layouts/edit';
import { absentRowsOf } from '../rundown/exported-absent';
import { rememberingOf } from '../rundown/exported-imported';
import { lastRowsOf } from '../rundown/feed';
import { refittedRowsOf } from '../rundown/refitted';
import { lastPlaylistOf } from '../sources/last-playlist';
import { hasTarget, isWaitingForTemplate } from '../sources/targets';
import { puttingOf } from '../templates/edit';
import { withinLimits } from './boxes';
import { viewVariables } from './view';

function put(graphic: Graphic, now: Instant): CommandInput {
  const parts = behaviourOf(graphic).parts?.exported(graphic, now);
  // Earlier releases could store a box, and a variable below, past what the API takes.
  const box = withinLimits(graphic.settings.box);
  return {
    type: `${graphic.kind}.put`,
    graphic: graphic.id,
    ...graphic.settings,
    box,
    ...parts,
  } as CommandInput;
}

const lastValuesOf = (values: Record<string, unknown>): Record<string, string> =>
  Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) =>
      VARIABLE_NAME.test(name) ? [[name, String(value)]] : [],
    ),
  );

/**
 * The commands that build a show again, off air, once its uploads are there. A source whose graphic is gone is left
 * out, and a rule that has lost what it names is disabled.
 */
export function rebuild(show: Show, now: Instant): CommandInput[] {
  const sources = show.sources.filter((source) => hasTarget(source, show));
  // A stored show may hold one that a source named after its id, and that no text can use.
  const variables = show.variables
    .filter(({ name }) => VARIABLE_NAME.test(name))
    .map(({ name, value }) => ({
      name,
      value: Math.abs(Number(value)) > limits.variableNumber ? String(value) : value,
    }));
  return [
    { type: 'show.update', ...show.settings },
    { type: 'variables.set', values: viewVariables({ ...show, variables }) },
    ...show.templates.map(puttingOf),
    ...show.graphics.map((graphic) => put(graphic, now)),
    ...show.layouts
      .map(viewLayout)
      .map(({ id, ...layout }): CommandInput => ({ type: 'layout.put', layout: id, ...layout })),
    ...sources.map((source): CommandInput => ({
      type: 'source.put',
      source: source.id,
      ...source.settings,
      ...(isWaitingForTemplate(source, show) && { template: source.readFor?.template }),
      ...lastPlaylistOf(source, show),
      ...(isRecord(source.values) && { lastValues: lastValuesOf(source.values) }),
    })),
    ...show.cues.map(({ id, ...cue }): CommandInput => ({ type: 'cue.put', cue: id, ...cue })),
    ...sources.flatMap((source): CommandInput[] => {
      const lastRows = lastRowsOf(source, show);
      return lastRows
        ? [
            {
              type: 'source.update',
              source: source.id,
              lastRows,
              ...absentRowsOf(source, show),
              ...refittedRowsOf(source),
            },
          ]
        : [];
    }),
    ...rememberingOf(show),
    ...show.rules.map((rule): CommandInput => {
      const { id, name, when, cue, keepPlace } = rule;
      const enabled = rule.enabled && !missingPart(rule, { ...show, sources });
      return { type: 'rule.put', rule: id, name, when, cue, keepPlace, enabled };
    }),
  ];
}
