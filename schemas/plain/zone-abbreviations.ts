/** What people and feeds mean by BST, IST or CEST. No standard says, and `Intl` takes BST for Bangladesh. */

/** `hours` is null for a name such as ET, which follows its zone into summer time. */
export type Meaning = readonly [zone: string, hours: number | null, country: string];

const [NEW_YORK, CHICAGO, DENVER, LOS_ANGELES] = [
  'America/New_York',
  'America/Chicago',
  'America/Denver',
  'America/Los_Angeles',
];

// prettier-ignore
export const zoneAbbreviations: Readonly<Record<string, readonly Meaning[]>> = {
  ET: [[NEW_YORK, null, 'US']],
  EST: [[NEW_YORK, -5, 'US'], ['America/Panama', -5, 'PA']],
  EDT: [[NEW_YORK, -4, 'US']],
  CT: [[CHICAGO, null, 'US']],
  CST: [[CHICAGO, -6, 'US'], ['America/Mexico_City', -6, 'MX'], ['Asia/Shanghai', 8, 'CN'], ['Asia/Taipei', 8, 'TW'], ['America/Havana', -5, 'CU']],
  CDT: [[CHICAGO, -5, 'US'], ['America/Havana', -4, 'CU']],
  MT: [[DENVER, null, 'US']],
  MST: [[DENVER, -7, 'US'], ['America/Phoenix', -7, 'US']],
  MDT: [[DENVER, -6, 'US']],
  PT: [[LOS_ANGELES, null, 'US']],
  PST: [[LOS_ANGELES, -8, 'US'], ['Asia/Manila', 8, 'PH']],
  PDT: [[LOS_ANGELES, -7, 'US']],
  AKST: [['America/Anchorage', -9, 'US']],
  AKDT: [['America/Anchorage', -8, 'US']],
  HST: [['Pacific/Honolulu', -10, 'US']],
  AST: [['America/Halifax', -4, 'CA'], ['America/Puerto_Rico', -4, 'PR'], ['Asia/Riyadh', 3, 'SA']],
  ADT: [['America/Halifax', -3, 'CA']],
  NST: [['America/St_Johns', -3.5, 'CA']],
  NDT: [['America/St_Johns', -2.5, 'CA']],
  BRT: [['America/Sao_Paulo', -3, 'BR']],
  BRST: [['America/Sao_Paulo', -2, 'BR']],
  ART: [['America/Buenos_Aires', -3, 'AR']],
  ACT: [['America/Rio_Branco', -5, 'BR'], ['Australia/Darwin', 9.5, 'AU']],
  CLT: [['America/Santiago', -4, 'CL']],
  CLST: [['America/Santiago', -3, 'CL']],
  COT: [['America/Bogota', -5, 'CO']],
  ECT: [['America/Guayaquil', -5, 'EC'], ['Europe/Paris', null, 'FR']],
  PET: [['America/Lima', -5, 'PE']],
  UYT: [['America/Montevideo', -3, 'UY']],
  VET: [['America/Caracas', -4, 'VE']],
  BST: [['Europe/London', 1, 'GB'], ['Asia/Dhaka', 6, 'BD']],
  IST: [['Asia/Kolkata', 5.5, 'IN'], ['Europe/Dublin', 1, 'IE'], ['Asia/Jerusalem', 2, 'IL']],
  WET: [['Europe/Lisbon', 0, 'PT']],
  WEST: [['Europe/Lisbon', 1, 'PT']],
  CET: [['Europe/Berlin', 1, 'DE']],
  CEST: [['Europe/Berlin', 2, 'DE']],
  MET: [['Europe/Berlin', 1, 'DE']],
  MEST: [['Europe/Berlin', 2, 'DE']],
  MEZ: [['Europe/Berlin', 1, 'DE']],
  MESZ: [['Europe/Berlin', 2, 'DE']],
  EET: [['Europe/Athens', 2, 'GR']],
  EEST: [['Europe/Athens', 3, 'GR']],
  MSK: [['Europe/Moscow', 3, 'RU']],
  TRT: [['Europe/Istanbul', 3, 'TR']],
  WAT: [['Africa/Lagos', 1, 'NG']],
  CAT: [['Africa/Maputo', 2, 'MZ']],
  EAT: [['Africa/Nairobi', 3, 'KE']],
  SAST: [['Africa/Johannesburg', 2, 'ZA']],
  IDT: [['Asia/Jerusalem', 3, 'IL']],
  IRST: [['Asia/Tehran', 3.5, 'IR']],
  GST: [['Asia/Dubai', 4, 'AE']],
  PKT: [['Asia/Karachi', 5, 'PK']],
  NPT: [['Asia/Kathmandu', 5.75, 'NP']],
  MMT: [['Asia/Yangon', 6.5, 'MM']],
  ICT: [['Asia/Bangkok', 7, 'TH']],
  WIB: [['Asia/Jakarta', 7, 'ID']],
  WITA: [['Asia/Makassar', 8, 'ID']],
  WIT: [['Asia/Jayapura', 9, 'ID']],
  MYT: [['Asia/Kuala_Lumpur', 8, 'MY']],
  SGT: [['Asia/Singapore', 8, 'SG']],
  SST: [['Asia/Singapore', 8, 'SG'], ['Pacific/Pago_Pago', -11, 'AS']],
  HKT: [['Asia/Hong_Kong', 8, 'HK']],
  PHT: [['Asia/Manila', 8, 'PH']],
  JST: [['Asia/Tokyo', 9, 'JP']],
  KST: [['Asia/Seoul', 9, 'KR']],
  AWST: [['Australia/Perth', 8, 'AU']],
  ACST: [['Australia/Adelaide', 9.5, 'AU'], ['Australia/Darwin', 9.5, 'AU']],
  ACDT: [['Australia/Adelaide', 10.5, 'AU']],
  AEST: [['Australia/Sydney', 10, 'AU'], ['Australia/Brisbane', 10, 'AU']],
  AEDT: [['Australia/Sydney', 11, 'AU']],
  NZST: [['Pacific/Auckland', 12, 'NZ']],
  NZDT: [['Pacific/Auckland', 13, 'NZ']],
};

export function meaningsOf(abbreviation: string): readonly Meaning[] {
  const key = abbreviation.slice(0, 5).toUpperCase();
  return (Object.hasOwn(zoneAbbreviations, key) && zoneAbbreviations[key]) || [];
}

/** The names that `Intl` accepts though people may mean another zone by them, with the zone that it takes. */
const MISLEADING = new Map([
  ['ACT', 'Australia/Darwin'],
  ['ART', 'Africa/Cairo'],
  ['AST', 'America/Anchorage'],
  ['BST', 'Asia/Dhaka'],
  ['CST', CHICAGO],
  ['ECT', 'Europe/Paris'],
  ['EST', 'America/Panama'],
  ['IST', 'Asia/Kolkata'],
  ['MST', 'America/Phoenix'],
  ['NST', 'Pacific/Auckland'],
  ['SST', 'Pacific/Guadalcanal'],
]);

export const isMisleading = (timeZone: string): boolean => MISLEADING.has(timeZone.toUpperCase());

/** `Intl` takes CST and IST as most people mean them, so those two are only warned of. */
export const isMisread = (timeZone: string): boolean =>
  isMisleading(timeZone) && MISLEADING.get(timeZone.toUpperCase()) !== meaningsOf(timeZone)[0]?.[0];

const either = new Intl.ListFormat('en-GB', { type: 'disjunction' });

/** As in `"Europe/London" or "Asia/Dhaka"`. */
export const zonesMeantBy = (abbreviation: string): string =>
  either.format(meaningsOf(abbreviation).map(([zone]) => `"${zone}"`));

/** What follows the field's name in the refusal of an abbreviation. */
export const unclearZone = (abbreviation: string): string =>
  `takes a zone's full name, since "${abbreviation}" is unclear: use ${zonesMeantBy(abbreviation)}`;

/** What is wrong with a zone that a show holds, if anything is. */
export function zoneWarning(timeZone: unknown): string | undefined {
  if (typeof timeZone !== 'string') return undefined;
  const taken = MISLEADING.get(timeZone.toUpperCase());
  return (
    taken &&
    `The time zone "${timeZone}" is unclear, and clocks take it for ${taken}. Choose ${zonesMeantBy(timeZone)}`
  );
}
