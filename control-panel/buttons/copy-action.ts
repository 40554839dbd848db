import type { Answer } from '../../schemas/answers';
import type { CommandInput } from '../../schemas/commands/table';
import { API } from '../state/api';
import type { Desk } from '../state/desk.svelte';
import { copy } from '../ui/clipboard.svelte';
import { curlLine } from './curl';

export type Trigger = Answer<'Trigger'>;

export async function copyAsUrl(desk: Desk, command: CommandInput): Promise<void> {
  const { answer, problem } = await desk.ask<Trigger>('POST', `/shows/${desk.id}/triggers`, {
    commands: [command],
  });
  desk.reported(problem);
  if (answer && copy(desk.address(answer.path))) desk.say(`Copied a URL for: ${answer.name}`, 'done');
}

export function copyAsCurl(desk: Desk, command: CommandInput): void {
  const { guarded } = desk.me;
  if (!copy(curlLine(command, desk.address(`${API}/shows/${desk.id}`), guarded))) return;
  desk.say(`Copied the curl line${guarded ? '. It reads a token from STRAPLINE_TOKEN.' : ''}`, 'done');
}
