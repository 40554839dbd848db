/** Which styles of an ods file strike their text through. */
import { Parser } from 'htmlparser2';

/** Undefined where neither the style nor any that it is based on says. */
export type StruckStyles = (family: string, name: string | undefined) => boolean | undefined;

interface Style {
  parent?: string;
  struck?: boolean;
}

/** A name is a style's own only within its family. */
const keyOf = (family = '', name = ''): string => `${family} ${name}`;

/** Named styles are in styles.xml, and those that were set on the spot are at the head of content.xml. */
export function struckStyles(...documents: string[]): StruckStyles {
  const styles = new Map<string | undefined, Style>();
  let style: Style | undefined;

  function onopentag(name: string, attributes: Record<string, string | undefined>): void {
    if (name === 'style:style') {
      const { 'style:family': family, 'style:parent-style-name': parent } = attributes;
      style = { parent: parent && keyOf(family, parent) };
      styles.set(keyOf(family, attributes['style:name']), style);
    } else if (style && name === 'style:text-properties') {
      // Either may stand alone: LibreOffice gives only the type for words within a cell.
      const line = [attributes['style:text-line-through-style'], attributes['style:text-line-through-type']];
      if (line.some(Boolean)) style.struck = !line.includes('none');
    }
  }

  function onclosetag(name: string): void {
    if (name === 'style:style') style = undefined;
  }

  for (const xml of documents)
    new Parser({ onopentag, onclosetag }, { xmlMode: true }).end(xml.split('<office:body', 1)[0]);

  return (family, name) => {
    const heirs: Style[] = [];
    let found = name === undefined ? undefined : styles.get(keyOf(family, name));
    // Each link is cut once it is followed, so a long line of parents is walked once, and a circle ends.
    while (found?.parent && found.struck === undefined) {
      const { parent } = found;
      found.parent = undefined;
      heirs.push(found);
      found = styles.get(parent);
    }
    for (const heir of heirs) heir.struck = found?.struck;
    return found?.struck;
  };
}
