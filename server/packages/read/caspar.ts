/** CasparCG's HTML templates, with or without an SPX definition. */
import { limits } from '../../../schemas/plain/limits';
import { UNKNOWN_STEPS } from '../../../schemas/plain/package';
import { Form } from './form';
import { FULL_HD, ownNameOf, withHostsOf, type Found, type Opened } from './graphic';
import { isObject, numberIn, shortened, someOf, textIn, within, type Loose } from './loose';
import { decodesHtml, NESTED, nestedPages, warningsOf, writesHtml, type Reach } from './reach';
import { isPage, type Source } from './source';
import { spxForm } from './spx';

/** Longer than most ways out take. A page that has left draws nothing meanwhile. */
const OUT_SECONDS = 2;

/** The page and the scripts that CasparCG calls, without its libraries and the pages that it frames. */
const ownSources = ({ sources }: Reach): Source[] =>
  [...sources].flatMap(([path, source], index) =>
    index === 0 || (!isPage(path) && (source.functions.size > 0 || source.definition)) ? source : [],
  );

export const isTemplatePage = (reach: Reach): boolean =>
  ownSources(reach).some(
    ({ definition, functions }) => definition || functions.has('update') || functions.has('play'),
  );

function fromDefinition(definition: Loose, { files }: Opened, page: string) {
  const { fields, shape, unmapped } = spxForm(definition, files, page);
  const out = numberIn(definition.out);
  return {
    fields,
    shape,
    hint: shortened(definition.description, 200),
    data: textIn(definition.dataformat).toLowerCase(),
    steps: within(Math.round(numberIn(definition.steps) ?? 1), 1, limits.packageSteps),
    warnings: [
      unmapped.length > 0 && `The form has nothing for ${someOf(unmapped)}.`,
      out !== undefined &&
        out > 0 &&
        `SPX takes it off air after ${out / 1_000} s. Here it stays until it is hidden.`,
    ],
  };
}

function fromSource(own: Source[]) {
  const texts = new Map<string, string>();
  for (const { numbered } of own)
    for (const [name, text] of numbered) texts.set(name, texts.get(name) || text);
  const form = new Form();
  for (const [name, text] of [...texts].sort(([a], [b]) => Number(a.slice(1)) - Number(b.slice(1))))
    if (!form.isFull) form.addText({ path: [name], label: name }, shortened(text, 200));
  return {
    fields: form.fields,
    shape: form.shape(undefined),
    hint: '',
    data: '',
    steps: own.some(({ functions }) => functions.get('next')) ? UNKNOWN_STEPS : 1,
    warnings: [
      texts.size === 0 &&
        "It does not list its fields. Add them in the template's settings, under the names that the page expects.",
    ],
  };
}

const READS_XML = /componentData|["'`](?:text|application)\/xml|parseXML/;

export function readCaspar(opened: Opened, page: string): Found {
  const reach = opened.reachOf(page);
  const pages = nestedPages(reach);
  if (pages.length > 0) return { path: page, pages, fault: NESTED };
  const own = ownSources(reach);
  const definition = own.find((source) => source.definition)?.definition;
  const read = isObject(definition?.value) ? fromDefinition(definition.value, opened, page) : fromSource(own);
  const isXml = read.data ? read.data === 'xml' : !definition && own.some(({ code }) => READS_XML.test(code));
  const warnings = [
    ...warningsOf(withHostsOf(read.fields, reach)),
    !isTemplatePage(reach) &&
      'No play or update function was found in it, so it may not answer as a CasparCG template does.',
    definition?.hasCode &&
      'Part of its SPX definition is worked out by code, which is not run here. Check its fields.',
    ...read.warnings,
  ];
  return {
    path: page,
    template: {
      name: shortened(ownNameOf(page).replaceAll('_', ' '), 80),
      fields: read.fields,
      preset: { hint: read.hint },
      package: {
        format: 'caspar',
        page,
        data: isXml ? 'xml' : 'json',
        steps: read.steps,
        outSeconds: OUT_SECONDS,
        ...FULL_HD,
        ...read.shape,
        ...(writesHtml(reach) && { markup: decodesHtml(reach) ? ('encoded' as const) : ('html' as const) }),
        warnings: warnings.filter((warning) => typeof warning === 'string'),
      },
    },
  };
}
