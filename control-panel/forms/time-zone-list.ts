import { wallTime } from '../../core/time/wall-time';
import { check } from '../../schemas/explain';
import { clearTimeZone } from '../../schemas/fields';
import { MINUTE } from '../../schemas/plain/duration';
import { zoneAbbreviations } from '../../schemas/plain/zone-abbreviations';
import { browserZone } from '../state/times';
import type { Entry, SearchList } from './search-list';

/** Browsers list some zones under names that their cities have given up. */
const RENAMED: Record<string, string> = {
  'Asia/Calcutta': 'Asia/Kolkata',
  'Asia/Katmandu': 'Asia/Kathmandu',
  'Asia/Rangoon': 'Asia/Yangon',
  'Asia/Saigon': 'Asia/Ho_Chi_Minh',
  'Europe/Kiev': 'Europe/Kyiv',
};

/** What people look for that names no zone and no country. */
const ALSO: Record<string, string[]> = {
  UTC: ['GMT'],
  'America/Chicago': ['Central', 'Dallas', 'Houston', 'USA'],
  'America/Denver': ['Mountain', 'USA'],
  'America/Los_Angeles': ['Pacific', 'San Francisco', 'Seattle', 'Las Vegas', 'USA'],
  'America/New_York': ['Eastern', 'Washington', 'Boston', 'Atlanta', 'Miami', 'USA'],
  'America/Sao_Paulo': ['Rio de Janeiro', 'Brasilia'],
  'America/Toronto': ['Montreal', 'Ottawa'],
  'Asia/Dubai': ['Abu Dhabi', 'UAE'],
  'Asia/Ho_Chi_Minh': ['Hanoi'],
  'Asia/Kolkata': ['Delhi', 'Mumbai', 'Bengaluru', 'Chennai'],
  'Asia/Shanghai': ['Beijing'],
  'Europe/Istanbul': ['Ankara', 'Turkey'],
  'Europe/London': ['GMT', 'UK', 'Britain', 'England', 'Scotland', 'Wales'],
  'Pacific/Auckland': ['Wellington'],
};

const present = (zone: string): string => RENAMED[zone] ?? zone;

/** Older browsers have the property, and newer ones the method. */
type Place = Intl.Locale & { timeZones?: string[]; getTimeZones?: () => string[] | undefined };

function countriesOfZones(): Map<string, string> {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const countries = new Map<string, string>();
  for (const code of letters.flatMap((first) => letters.map((second) => first + second))) {
    const country = names.of(code);
    if (!country) continue;
    const place: Place = new Intl.Locale(`und-${code}`);
    // The code of a former country is replaced by its successor's.
    if (place.region !== code) continue;
    for (const zone of place.getTimeZones?.() ?? place.timeZones ?? []) countries.set(present(zone), country);
  }
  return countries;
}

let countries: Map<string, string> | undefined;
let entries: Entry[] | undefined;

const MEANINGS = Object.entries(zoneAbbreviations).flatMap(([name, meanings]) =>
  meanings.map(([zone]) => ({ name, zone })),
);

function entryOf(zone: string): Entry {
  const country = (countries ??= countriesOfZones()).get(present(zone));
  const city = zone.replace(/.*\//, '').replaceAll('_', ' ');
  return {
    value: zone,
    title: country && country !== city ? `${city}, ${country}` : city,
    names: [
      city,
      country ?? '',
      ...Object.keys(RENAMED).filter((former) => RENAMED[former] === zone),
      ...(ALSO[zone] ?? []),
      ...MEANINGS.filter((meaning) => meaning.zone === zone).map(({ name }) => name),
    ],
  };
}

/** As UTC+5:30. */
function offsetText(zone: string, now: number): string {
  const { year, month, day, sinceMidnight } = wallTime(now, zone);
  const minutes = Math.round((Date.UTC(year, month - 1, day) + sinceMidnight - now) / MINUTE);
  const [hours, rest] = [Math.floor(Math.abs(minutes) / 60), Math.abs(minutes) % 60];
  return `UTC${minutes < 0 ? '−' : '+'}${hours}${rest ? `:${String(rest).padStart(2, '0')}` : ''}`;
}

function allEntries(): Entry[] {
  // Among zones that are found alike, those with a well-known abbreviation lead.
  const leading = [
    browserZone(),
    'UTC',
    'Europe/London',
    'America/New_York',
    'America/Los_Angeles',
    'Europe/Berlin',
    'Asia/Kolkata',
    'Australia/Sydney',
    'America/Toronto',
    ...MEANINGS.map(({ zone }) => zone),
  ];
  return [...new Set([...leading, ...Intl.supportedValuesOf('timeZone')].map(present))].map(entryOf);
}

export const timeZoneList: SearchList = {
  prompt: 'City, country or abbreviation',
  entries: () => (entries ??= allEntries()),
  entryFor(value) {
    const checked = check(clearTimeZone, value);
    return checked.fault ? undefined : entryOf(checked.value);
  },
  detail: ({ value }) => offsetText(value, Date.now()),
};
