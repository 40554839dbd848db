/** EBU OGraf manifests. Real ones stray from the specification, so all that can be done without is optional. */
import { posix } from 'node:path';
import { limits } from '../../../schemas/plain/limits';
import { UNKNOWN_STEPS } from '../../../schemas/plain/package';
import type { PackageAction } from '../../../templates/declaration';
import type { PackageFiles } from './files';
import { LONGEST_KEY } from './form';
import { formOf } from './gdd';
import { FULL_HD, ownNameOf, withHostsOf, type Found, type Opened } from './graphic';
import { looseJson } from './literal';
import { isObject, listIn, numberIn, objectIn, shortened, someOf, textIn, within, type Loose } from './loose';
import { NESTED, nestedPages, pathMeant, warningsOf, writesHtml } from './reach';
import { isScript } from './source';

const LONGEST_MANIFEST = 1024 * 1024;

/** Drafts of the standard named the file `*.ograf` and `manifest.json`. */
export const manifestsIn = (files: PackageFiles): string[] =>
  files.paths.filter(
    (path) =>
      /(?:^|[./])ograf(?:\.json)?$/i.test(path) ||
      (/(?:^|\/)manifest\.json$/i.test(path) && /ograf\.ebu\.io|"supportsRealTime"/i.test(files.text(path))),
  );

function mainOf(files: PackageFiles, path: string, main: string): string | undefined {
  if (main)
    return (
      files.find(posix.join(posix.dirname(path), main.replaceAll('\\', '/'))) ??
      files.find(pathMeant(main, path) ?? '')
    );
  const beside = files.paths.filter((own) => isScript(own) && posix.dirname(own) === posix.dirname(path));
  return beside.length === 1 ? beside[0] : beside.find((own) => /(?:^|\/)graphic\.m?js$/i.test(own));
}

function sideOf(constraint: unknown, usual: number): number {
  const { exact, ideal, min, max } = objectIn(constraint);
  const side = numberIn(constraint) ?? numberIn(exact) ?? numberIn(ideal);
  const wanted = side ?? within(usual, numberIn(min) ?? 0, numberIn(max) ?? Infinity);
  return wanted >= 8 && wanted <= limits.boxPixels ? Math.round(wanted) : usual;
}

/** Of the sizes that it offers, full HD if that is one. */
function sizeOf(manifest: Loose): typeof FULL_HD {
  const sizes = [manifest.renderRequirements].flat().map((requirement) => {
    const { width, height } = objectIn(objectIn(requirement).resolution);
    return { width: sideOf(width, FULL_HD.width), height: sideOf(height, FULL_HD.height) };
  });
  return (
    sizes.find(({ width, height }) => width === FULL_HD.width && height === FULL_HD.height) ??
    sizes[0] ??
    FULL_HD
  );
}

function actionsOf(
  { customActions }: Loose,
  files: string[],
): { actions: PackageAction[]; unmapped: string[] } {
  const given = isObject(customActions)
    ? Object.entries(customActions).map(([id, action]) => ({ id, ...objectIn(action) }))
    : listIn(customActions);
  const actions: PackageAction[] = [];
  const unmapped: string[] = [];
  for (const action of given.map(objectIn)) {
    const id = textIn(action.id);
    if (!id || actions.some((known) => known.id === id)) continue;
    if (id.length > LONGEST_KEY || actions.length === limits.packageActions) {
      unmapped.push(`the action ${id}`);
      continue;
    }
    const form = formOf(action.schema, files);
    const name = shortened(action.name, 80) || shortened(action.label, 80) || shortened(id, 80);
    actions.push({ id, name, fields: form.fields, ...form.shape });
    for (const path of form.unmapped) unmapped.push(`${path || 'the payload'} of the action ${id}`);
  }
  return { actions, unmapped };
}

function manifestAt(files: PackageFiles, path: string): Loose | string {
  if (files.size(path) > LONGEST_MANIFEST) return 'is larger than 1 MB';
  try {
    const manifest = looseJson(files.text(path));
    return isObject(manifest) ? manifest : 'is no JSON object';
  } catch (error) {
    return `is not valid JSON: ${shortened((error as Error).message, 100)}`;
  }
}

export function readOgraf({ files, reachOf }: Opened, path: string): Found {
  const manifest = manifestAt(files, path);
  if (typeof manifest === 'string') return { path, fault: manifest };
  const main = mainOf(files, path, textIn(manifest.main));
  if (!main) {
    const named = shortened(manifest.main, 100);
    return {
      path,
      fault: named
        ? `names "${named}" as its "main", which is not in the zip`
        : 'has no "main" to name its script',
    };
  }
  const reach = reachOf(main);
  const pages = nestedPages(reach);
  if (pages.length > 0)
    return {
      path,
      pages,
      fault: `${NESTED}. Loopic's and SPX's OGraf exports are like that; upload the graphic as a CasparCG or SPX HTML template instead`,
    };

  const beside = files.paths.map((own) => posix.relative(`/${posix.dirname(path)}`, `/${own}`));
  const { fields, shape, rows, unmapped } = formOf(
    isObject(objectIn(manifest.schema).properties) ? { ...objectIn(manifest.schema), type: 'object' } : {},
    beside,
  );
  const { actions, unmapped: ofActions } = actionsOf(manifest, beside);
  const id = textIn(manifest.id);
  const left = [...unmapped, ...ofActions];
  const warnings = [
    ...warningsOf(withHostsOf(fields, reach)),
    ...(left.length > 0
      ? [`The form has no field for ${someOf(left)}. The graphic's own default is sent.`]
      : []),
    ...(manifest.supportsRealTime === false ? ['It says that it is not made for live use.'] : []),
  ];
  return {
    path,
    template: {
      name: shortened(manifest.name, 80) || shortened(manifest.id, 80) || shortened(ownNameOf(path), 80),
      fields,
      preset: {
        hint: shortened(manifest.description, 200),
        ...(Object.keys(rows).length > 0 && { values: rows }),
      },
      package: {
        format: 'ograf',
        ...(id && id.length <= LONGEST_KEY && { id }),
        main,
        steps: within(Math.round(numberIn(manifest.stepCount) ?? 1), UNKNOWN_STEPS, limits.packageSteps),
        actions,
        ...sizeOf(manifest),
        ...shape,
        ...(writesHtml(reach) && { markup: 'html' as const }),
        warnings,
      },
    },
  };
}
