import { describe, expect, test } from 'vitest';
import { paginate } from '../../../../core/graphics/ticker/pages';
import { viewFlip } from '../../../../core/graphics/ticker/view';
import { crawl, item, onScreen } from '../../../support/crawl';

describe('a flip', () => {
  const flip = (items) => crawl(items, { mode: 'flip', dwell: 4 });
  const up = (studio, times) =>
    times.map((ms) => viewFlip(studio.runTo(ms).graphic(), studio.now).item?.text.replace(/\.+$/, ''));

  test('shows one item at a time, each for the dwell', () => {
    expect(up(flip(['a', 'b']), [0, 3_999, 4_000, 8_000])).toEqual(['a', 'a', 'b', 'a']);
  });

  test('holds its item while paused, and lets it finish when the list is replaced', () => {
    const studio = flip(['a', 'b'])
      .at(900)
      .do('ticker.pause')
      .at(59_900)
      .do('ticker.resume')
      .do('items.replace', { items: [item('x')] });
    expect(up(studio, [60_000, 62_999, 63_000])).toEqual(['a', 'a', 'x']);
  });

  test('pages a long item, with a dwell for each page and no word lost', () => {
    const text = Array.from({ length: 20 }, (_, index) => `word${index}`).join(' ');
    const pages = up(flip([{ text }, 'b']), [0, 4_000, 8_000, 12_000, 16_000]);
    expect(pages.at(-1)).toBe('b');
    expect(pages.slice(0, -1).join(' ')).toBe(text);
    // 936 px of room hold 46 characters of 20 px.
    for (const page of pages) expect(page.length).toBeLessThanOrEqual(46);
  });

  test('"remove now" goes straight to the next item, or skips the one that was about to come', () => {
    expect(up(flip(['a', 'b', 'c']).at(5_000).do('item.removeNow', { item: 'b' }), [5_000, 9_000])).toEqual([
      'c',
      'a',
    ]);
    expect(up(flip(['a', 'b', 'c']).at(3_900).do('item.removeNow', { item: 'b' }), [3_900, 4_000])).toEqual([
      'a',
      'c',
    ]);
  });

  test('takes over from a crawl at the item being read', () => {
    const studio = crawl(['a', 'b', 'c', 'd', 'e', 'f']).at(11_000);
    expect(onScreen(studio)).toBe('a b c d e');
    expect(onScreen(studio.do('ticker.update', { mode: 'flip' }))).toBe('c');
  });

  test.each([
    ['東京都は本日新しい路面電車の計画を発表しました', 3],
    ['กรุงเทพมหานครประกาศแผนรถรางสายใหม่วันนี้', 2],
    ['x'.repeat(90), 3],
    ['Back in {{ timer.break }} after the news', 2],
  ])('%s is paged whole', (text, count) => {
    const pages = paginate(text, count);
    expect(pages).toHaveLength(count);
    expect(pages.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
    expect(pages.filter((page) => page.includes('{{') !== page.includes('}}'))).toEqual([]);
  });
});
