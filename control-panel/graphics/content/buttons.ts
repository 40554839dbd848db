import { isScoreboard } from '../../../core/graphics/content/scores';
import { checkContent } from '../../../schemas/content';
import type { ContentGraphic } from '../../../schemas/graphics/content/state';
import { templatesOf } from '../../../templates/catalogue';
import { titleOf } from '../../../templates/title';
import { withChanged, type OfferedCommand } from '../../forms/offered-commands';
import type { Desk } from '../../state/desk.svelte';
import { contentDraft } from './draft';
import { withEntryChoice } from './entry-offers';
import { withPackageButtons } from './package-offers';

/** "Set the content" takes what the form under Control holds, and only a scoreboard has a score to add to. */
export function contentButtons(
  offered: OfferedCommand[],
  graphic: ContentGraphic,
  desk: Desk,
): OfferedCommand[] {
  const inForm = contentDraft(desk, () => graphic).value;
  const checked = checkContent(inForm, templatesOf(desk.show));
  const title = checked.fault ? '' : titleOf(checked.value, templatesOf(desk.show));
  const hasScores = isScoreboard(inForm) || isScoreboard(graphic.settings.content);
  const own = withPackageButtons(offered, graphic, desk.show);
  return withChanged(withEntryChoice(own, graphic, templatesOf(desk.show)), 'content.set', {
    values: { content: inForm },
    specs: [],
    hint: `To what is in the form under Control${title && `: ${title}`}`,
  }).filter(({ type }) => hasScores || type !== 'content.score');
}
