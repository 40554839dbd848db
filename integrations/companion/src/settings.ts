/** What the user gives a connection. */
import type { SomeCompanionConfigField } from '@companion-module/base';
import type { Checked } from '../../../schemas/explain';
import { ID } from '../../../schemas/plain/names';

export interface Target {
  origin: string;
  show: string;
  token: string;
}

const PORT = '4600';
const EXAMPLE = `http://127.0.0.1:${PORT}`;

export const settingFields: SomeCompanionConfigField[] = [
  {
    type: 'textinput',
    id: 'address',
    label: 'Address',
    description: 'Where the control panel opens',
    default: EXAMPLE,
    width: 8,
  },
  {
    type: 'textinput',
    id: 'show',
    label: 'Show',
    description: "Its id, as at the end of the overlay's address",
    default: 'main',
    width: 4,
  },
  {
    type: 'secret-text',
    id: 'token',
    label: 'Token',
    description:
      "An operator's token, from Access in the control panel. Leave it empty if the panel opens on this computer without signing in",
    default: '',
    width: 12,
  },
];

const typed = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');

/** Takes a bare host too, and any address of the server's that was pasted whole. */
function originOf(address: string): string | undefined {
  const isBare = !address.includes('://');
  const whole = isBare ? `http://${address}` : address;
  if (!URL.canParse(whole)) return undefined;
  const url = new URL(whole);
  if (isBare && !/:\d+(?:\/|$)/.test(address)) url.port = PORT;
  return /^https?:$/.test(url.protocol) ? url.origin : undefined;
}

export function targetOf(
  config: Record<string, unknown>,
  secrets: Record<string, unknown> | undefined,
): Checked<Target> {
  const fault = (field: string, detail: string) => ({ fault: { field, detail } });
  const [origin, show] = [originOf(typed(config.address)), typed(config.show)];
  // The address is not quoted, since a pasted one may hold a token.
  if (!origin) return fault('address', `Address takes a web address such as ${EXAMPLE}`);
  if (!ID.test(show)) return fault('show', 'Show takes an id such as "main"');
  return { value: { origin, show, token: typed(secrets?.token) } };
}
