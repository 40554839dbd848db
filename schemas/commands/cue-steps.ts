/** The commands that change the picture, which are the ones that a cue may hold. */
import { ofAllKinds } from '../graphics/registry';
import { graphicCommands } from './graphic';
import type { Outputs } from './row';
import { showCommands } from './show';

export const cueCommands = { ...showCommands, ...graphicCommands, ...ofAllKinds('commands') };

export type CueCommand = Outputs<typeof cueCommands>;
