/** People's corrections to a playlist that a source fills. */
import type { Content } from '../../../templates/declaration';
import { namingFields, valueIn } from '../../../templates/fields';
import { equal } from '../../equal';
import { fieldsDelta, revertFields } from '../../history/delta';
import { originsOf } from './matching';

/** Another name brings all of its row, so that no correction passes to another guest. */
function corrected(entry: Content, was: Content, is: Content): Content {
  if (equal(was, is)) return entry;
  const isSame = namingFields(is).every((name) => equal(valueIn(was, name), valueIn(is, name)));
  if (!isSame || entry.template !== is.template) return is;
  return revertFields(is, fieldsDelta(entry, was), { kept: 0 });
}

/** What a source says now, with each correction in `playlist` of something that the source has not changed since it `said` it. */
export function withCorrections(playlist: Content[], said: Content[], says: Content[]): Content[] {
  if (equal(playlist, said)) return says;
  const [rowOrigins, entryOfRow] = [originsOf(said, says), originsOf(playlist, said)];
  return says.map((row, index) => {
    const origin = rowOrigins[index] ?? -1;
    const [was, entry] = [said[origin], playlist[entryOfRow[origin] ?? -1]];
    return was && entry ? corrected(entry, was, row) : row;
  });
}
