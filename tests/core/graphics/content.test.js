import { describe, expect, test } from 'vitest';
import { Studio } from '../../support/studio';

const text = (words) => ({ template: 'text', text: words });
const onAir = (settings) => new Studio().do('content.put', settings).do('graphic.show');
const shown = (studio, times) => times.map((ms) => studio.at(ms).live.content.text).join(' ');

test('the transition is a half-second slide unless it is given', () => {
  expect(onAir({ content: text('a') }).read().transition).toEqual({ name: 'slide', duration: 0.5 });
});

test('a change is stamped and logged; the same content again changes nothing', () => {
  const studio = onAir({ content: text('a') })
    .at(1_000)
    .do('content.set', { content: text('b') });
  expect(studio.live.changedAt).toBe(studio.start + 1_000);
  expect(
    studio.at(2_000).do('content.set', { content: { heading: '', text: 'b', template: 'text' } }).lastChanges,
  ).toEqual([]);
  expect(studio.logged('content.changed')).toEqual([1_000]);
});

describe('a playlist', () => {
  const playlist = ['a', 'b', 'c'].map(text);

  test('turns by time alone while on air, and holds while off', () => {
    const studio = onAir({ playlist, dwell: 5 });
    expect(shown(studio, [0, 4_999, 5_000, 10_000, 15_000, 21_000])).toBe('a a b c a b');
    expect(shown(studio.do('graphic.hide').at(99_000).do('graphic.show'), [99_000, 103_999, 104_000])).toBe(
      'b b c',
    );
  });

  test('keeps the entry that is up through an edit', () => {
    const studio = onAir({ playlist, dwell: 5 })
      .at(6_000)
      .do('content.update', { playlist: ['x', 'y', 'b', 'z'].map(text) });
    expect(shown(studio, [6_000, 9_999, 10_000])).toBe('b b z');
  });

  test('gives way to a content that is set, and is not lost', () => {
    const studio = onAir({ playlist }).do('content.set', { content: text('b') });
    expect(shown(studio, [0, 60_000])).toBe('b b');
    expect(shown(studio.do('content.next'), [60_000, 120_000])).toBe('c c');
  });
});

describe('a scoreboard', () => {
  test('adds and subtracts, and stops at nil', () => {
    const studio = onAir({ content: { template: 'scoreboard', homeScore: '2' } });
    studio.do('content.score', { side: 'home' }).do('content.score', { side: 'away', by: -1 });
    expect(studio.live.content).toMatchObject({ homeScore: 3, awayScore: 0 });
  });

  test('refuses to add to what is no number, or no scoreboard', () => {
    const score = (content) => () => onAir({ content }).do('content.score', { side: 'home' });
    expect(score({ template: 'scoreboard', homeScore: '142/3' })).toThrow(
      '"homeScore" is "142/3", not a number',
    );
    expect(score(text('a'))).toThrow('not a scoreboard');
  });
});

test.each([
  [{ template: 'image', image: 'logo' }, 'content.image'],
  [{ template: 'scoreboard', awayLogo: 'logo' }, 'content.awayLogo'],
  [{ template: 'custom', html: '<img src="asset:{{pic}}">', fields: { pic: 'logo' } }, 'content.html'],
  [{ template: 'custom', css: 'p { background: url(asset:logo) }' }, 'content.css'],
])('%j needs its image to be uploaded first', (content, field) => {
  expect(() => onAir({ content })).toThrow(
    `"${field}" takes the id of an uploaded image; there is no image "logo"`,
  );
  expect(new Studio().upload('logo', 'image').do('content.put', { content }).live.content).toMatchObject(
    content,
  );
});

test('a transition without a name changes only what it gives', () => {
  const studio = onAir({ transition: { name: 'fade', duration: 2 } }).do('content.update', {
    transition: { duration: 1 },
    airTransition: { duration: 1 },
  });
  expect(studio.read()).toMatchObject({
    transition: { name: 'fade', duration: 1 },
    airTransition: { name: 'wipe', duration: 1 },
  });
});

test('a match keeps its score through another template, a cue and a playlist; another match starts at nil', () => {
  const match = { template: 'scoreboard', home: 'A', away: 'B' };
  const studio = onAir({ content: match }).do('content.score', { side: 'home' });
  const score = () => `${studio.live.content.homeScore}–${studio.live.content.awayScore}`;
  studio
    .do('content.set', { content: text('Break') })
    .do('content.set', { content: { ...match, status: 'HT' } });
  expect(score()).toBe('1–0');
  studio
    .do('content.update', { playlist: [match, text('Advert')], dwell: 5 })
    .at(6_000)
    .do('content.score', { side: 'away' })
    .at(10_000);
  expect([score(), studio.read().rotate]).toEqual(['1–1', true]);
  studio.do('content.set', { content: { ...match, away: 'C' } });
  expect(score()).toBe('0–0');
});
