/** What newsrooms write on a breaking story. `Intl` has no word for it. */
const TAGS = new Map(
  Object.entries({
    ar: 'عاجل',
    bg: 'Извънредно',
    bn: 'ব্রেকিং',
    ca: 'Última hora',
    cs: 'Právě teď',
    de: 'Eilmeldung',
    el: 'Έκτακτο',
    es: 'Última hora',
    fa: 'فوری',
    fi: 'Juuri nyt',
    fr: 'Alerte info',
    he: 'מבזק',
    hi: 'ब्रेकिंग',
    hu: 'Rendkívüli',
    id: 'Terkini',
    it: 'Ultim’ora',
    ja: '速報',
    ko: '속보',
    ms: 'Terkini',
    nb: 'Siste nytt',
    nl: 'Net binnen',
    no: 'Siste nytt',
    pl: 'Pilne',
    pt: 'Urgente',
    ro: 'Ultima oră',
    ru: 'Срочно',
    sv: 'Just nu',
    th: 'ข่าวด่วน',
    tr: 'Son dakika',
    uk: 'Терміново',
    ur: 'بریکنگ',
    vi: 'Tin nóng',
    zh: '快讯',
  }),
);

/** Undefined for a language that is given the English word. */
export function breakingTagIn(tag: string): string | undefined {
  if (!tag.startsWith('zh-')) return TAGS.get(tag.replace(/-.*/, ''));
  return new Intl.Locale(tag).maximize().script === 'Hant' ? '快訊' : TAGS.get('zh');
}
