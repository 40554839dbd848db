import { check } from '../../schemas/explain';
import { showSettings } from '../../schemas/show';
import type { Entry, SearchList } from './search-list';

/** Those whose dates, digits or script differ from their language's own, and languages with no code of two letters. */
// prettier-ignore
const MORE = [
  'ar-EG', 'ar-SA', 'de-AT', 'de-CH', 'en-AU', 'en-GB', 'en-IE', 'en-IN', 'en-US', 'es-419', 'es-MX', 'fil', 'fr-CA',
  'pt-BR', 'pt-PT', 'sr-Latn', 'yue', 'zh-HK', 'zh-TW',
];

const nameIn = (language: string, tag: string): string | undefined =>
  new Intl.DisplayNames([language, 'en'], {
    type: 'language',
    fallback: 'none',
    languageDisplay: 'standard',
  }).of(tag);

function entryOf(tag: string): Entry {
  const english = nameIn('en', tag) ?? tag;
  const own = nameIn(tag, tag) ?? english;
  return { value: tag, title: own === english ? english : `${english}, ${own}`, names: [english, own] };
}

function allEntries(): Entry[] {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const codes = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => names.of(code));
  const all = Intl.getCanonicalLocales([...codes, ...MORE]).map(entryOf);
  const leads = ({ value }: Entry) => Number(value === 'en' || navigator.languages.includes(value));
  return all.sort((a, b) => leads(b) - leads(a) || a.title.localeCompare(b.title, 'en'));
}

let entries: Entry[] | undefined;

export const languageList: SearchList = {
  prompt: 'Name or tag',
  entries: () => (entries ??= allEntries()),
  entryFor(value) {
    const checked = check(showSettings.shape.language, value);
    return checked.fault ? undefined : entryOf(checked.value);
  },
  detail: ({ value }) => value,
};
