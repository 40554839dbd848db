import { isStinger } from '../../../core/graphics/content/stinger';
import { viewContent } from '../../../core/graphics/content/view';
import { templatesOf } from '../../../templates/catalogue';
import { withoutLiveFields } from '../../../templates/fields';
import { templateOf } from '../../../templates/registry';
import { inLabels } from '../../forms/faults';
import { withChanged } from '../../forms/offered-commands';
import { CUT } from '../../monitors/cut';
import { faultsOf } from '../../packages/faults';
import type { KindPanel } from '../kind-panel';
import { contentButtons } from './buttons';
import ContentDesk from './ContentDesk.svelte';
import ContentPhone from './ContentPhone.svelte';
import ContentSummary from './ContentSummary.svelte';
import { boxFollowing, contentDraft, prepared } from './draft';
import { withEntryChoice } from './entry-offers';
import { withPackageSteps } from './package-offers';
import { contentPresets } from './presets';
import { contentShortcuts } from './shortcuts';
import { entryUpNext } from './stepping';

export const contentPanel: KindPanel<'content'> = {
  Controls: ContentDesk,
  Phone: ContentPhone,
  Summary: ContentSummary,
  faults: faultsOf,
  replays: isStinger,
  Outputs: null,
  presets: contentPresets,
  settingsForm: null,
  shortcuts: contentShortcuts,
  refineSteps: (offered, graphic, show) =>
    withChanged(
      withEntryChoice(withPackageSteps(offered, graphic, show), graphic, templatesOf(show)),
      'content.set',
      {
        values: { content: withoutLiveFields(graphic.settings.content) },
      },
    ),
  refineButtons: contentButtons,
  // A playlist that is rotating is left to rotate.
  capture(graphic, now) {
    const { content, index } = viewContent(graphic, now);
    return index === null
      ? [{ type: 'content.set', graphic: graphic.id, content: withoutLiveFields(content) }]
      : [];
  },
  preparedEdit: {
    draft: contentDraft,
    command: (value, graphic) => ({
      type: 'content.set',
      graphic: graphic.id,
      content: prepared(value, graphic),
    }),
    alongside: boxFollowing,
    explain: (fault, value, { show }) => inLabels(fault, templateOf(value, templatesOf(show)).fields),
  },
  upNext: entryUpNext,
  atRest: (graphic) => ({ ...graphic, settings: { ...graphic.settings, transition: CUT } }),
};
