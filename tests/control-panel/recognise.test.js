import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { sortOf } from '../../control-panel/packages/recognise';
import { png } from '../support/files';

const zip = (...names) => zipSync(Object.fromEntries(names.map((name) => [name, strToU8('{}')])));
const LOTTIE = JSON.stringify({ v: '5.7.0', fr: 25, ip: 0, op: 50, w: 100, h: 100, layers: [] });

test.each(
  [
    ['pack.zip', zip('one/one.ograf.json', 'one/graphic.mjs'), 'package'],
    ['pack.zip', zip('one/one.ograf.json', 'one/show.json'), 'package'],
    ['caspar.zip', zip('Strap.HTML', 'design.json'), 'package'],
    ['pack', zip('index.html'), 'package'],
    ['main.zip', zip('show.json', 'files/logo.png'), 'show'],
    ['main.zip', zip('main/show.json', '__MACOSX/main/._page.html'), 'show'],
    ['strap.zip', zip('design.json'), 'design'],
    ['logo.lottie', zip('manifest.json', 'animations/logo.json'), 'lottie'],
    ['logo.zip', zip('manifest.json', 'a/logo.json'), 'lottie'],
    ['guests.zip', readFileSync('tests/workbooks/formats.xlsx'), 'other'],
    ['guests.ods', readFileSync('tests/workbooks/formats.ods'), 'other'],
    ['photos.zip', zip('one.png'), 'other'],
    ['cut.zip', zip('index.html').slice(0, 40), 'package'],
    ['data.json', `\uFEFF ${LOTTIE}`, 'lottie'],
    ['data.json', '{"layers":[{"name":"Top"}],"items":["One"]}', 'other'],
    ['data.json', LOTTIE.slice(0, -1), 'other'],
    ['one.ograf.json', '{"main":"graphic.mjs"}', 'part'],
    ['strap.html', '<table></table><script>function play() {}</script>', 'package'],
    ['results.html', '<table><tr><td>Otters</td></tr></table>', 'other'],
    ['teams.csv', 'PK,Name\n1,Otters', 'other'],
    ['sting.bin', readFileSync('tests/videos/opaque.webm'), 'video'],
    ['sting.mov', 'not read here', 'video'],
    ['logo.png', png(2, 2), 'other'],
    ['empty', '', 'other'],
  ].map(([name, bytes, sort]) => ({ name, bytes, sort })),
)('$name is of the sort $sort (%#)', async ({ name, bytes, sort }) => {
  expect(await sortOf(new File([bytes], name))).toBe(sort);
});
