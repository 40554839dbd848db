import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../core/refusal';
import { inspect } from '../../server/assets/inspect';
import { holds } from '../support/property';
import { newShow, sharedServer, showOn } from '../support/server';
import { addVideo, videoFile } from '../support/videos';

const MB = 1024 * 1024;
const read = (bytes) => inspect('clip', 'clip', bytes);
const numbered = videoFile('numbered.webm');

function edited(file, from, to) {
  const bytes = videoFile(file);
  bytes.write(to, bytes.indexOf(from, 0, 'latin1'), 'latin1');
  return bytes;
}

describe('reading a video', () => {
  // The figures are those that make.sh gives ffmpeg, and the lengths ffprobe's.
  test.each([
    ['numbered.webm', 4, { width: 160, height: 90, frameRate: 30, alpha: true, sound: false }],
    ['vp8-sound.webm', 1.008, { width: 160, height: 90, frameRate: 25, alpha: true, sound: true }],
    ['opaque.webm', 0.2, { width: 64, height: 48, frameRate: 29.97, alpha: false, sound: false }],
    ['av1.webm', 0.2, { width: 64, height: 48, frameRate: 29.97, alpha: false, sound: false }],
  ])('%s', async (file, seconds, video) => {
    const { warnings, ...asset } = await read(videoFile(file));
    const aspect = video.width / video.height;
    expect(asset).toMatchObject({ kind: 'video', mediaType: 'video/webm', seconds, aspect, video });
    expect(warnings).toEqual(video.alpha ? undefined : [expect.stringMatching(/no transparency/)]);
  });

  test.each([
    ['ProRes', videoFile('prores.mov'), /a MOV video in ProRes.*export it as WebM with VP9 and alpha/],
    ['H.264', videoFile('h264.mp4'), /an MP4 video in H\.264.*export it as WebM/],
    ['HEVC', videoFile('hevc.mp4'), /an MP4 video in HEVC.*export it as WebM/],
    ['another codec', edited('opaque.webm', 'V_VP9', 'V_FFV'), /not in VP8, VP9 or AV1.*export it as WebM/],
    ['a stream with no index', videoFile('streamed.webm'), /no index.*-c copy/],
    ['half a file', numbered.subarray(0, 4_000), /cut off/],
    ['a sound alone', videoFile('sound-only.webm'), /no picture/],
    ['other sound', edited('vp8-sound.webm', 'A_OPUS', 'A_FLAC'), /neither Opus nor Vorbis/],
    // The first frame's header, with the bit for profile 2 set.
    ['alpha in 10 bits', edited('numbered.webm', '\x82\x49\x83\x42', '\x92'), /8-bit/],
  ])('%s is refused with what to do', (_, bytes, words) => expect(read(bytes)).rejects.toThrow(words));

  test('a file that is cut anywhere is refused', () =>
    holds(
      fc.asyncProperty(fc.nat(numbered.length - 1), async (length) => {
        await expect(read(numbered.subarray(0, length))).rejects.toBeInstanceOf(Refusal);
      }),
      200,
    ));

  test('a damaged file is refused in our own words, or read to figures that a page can use', () => {
    const files = fc.constantFrom('numbered.webm', 'vp8-sound.webm', 'opaque.webm').map(videoFile);
    const damage = fc.array(fc.tuple(fc.oneof(fc.nat(600), fc.nat()), fc.nat(255)), { maxLength: 6 });
    return holds(
      fc.asyncProperty(files, damage, async (bytes, changes) => {
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        const asset = await read(bytes).catch((error) => error);
        if (asset instanceof Error) return void expect(asset.message).toMatch(/; (export|upload|copy) /);
        const { width, height, frameRate } = asset.video;
        for (const figure of [asset.seconds, asset.aspect, width, height, frameRate])
          expect(figure > 0 && figure < Infinity).toBe(true);
      }),
      800,
    );
  });
});

describe('on a server', () => {
  const server = sharedServer();

  /** What follows a WebM's one segment is not read. No two stretches of this are alike. */
  const padded = (size) =>
    Buffer.concat([numbered, createHash('shake128', { outputLength: size - numbered.length }).digest()]);

  test('a video over the limit of other uploads is served by ranges, and survives an export', async () => {
    const show = await newShow(server);
    const file = padded(26 * MB);
    const { hash } = await show.put('/assets/clip', file);
    expect(hash).toBe(createHash('sha256').update(file).digest('hex'));

    const get = (headers, method) => fetch(`${server.origin}/files/${hash}`, { headers, method });
    const size = file.length;
    for (const [range, first, last] of [
      ['0-0', 0, 0],
      ['500000-1600000', 500_000, 1_600_000],
      [`${size - 9}-`, size - 9, size - 1],
      [`${size - 9}-${size + 9}`, size - 9, size - 1],
      ['-700000', size - 700_000, size - 1],
    ]) {
      const answer = await get({ range: `bytes=${range}` });
      expect([answer.status, answer.headers.get('content-range')]).toEqual([
        206,
        `bytes ${first}-${last}/${size}`,
      ]);
      expect(file.subarray(first, last + 1).equals(Buffer.from(await answer.arrayBuffer()))).toBe(true);
    }
    const past = await get({ range: `bytes=${size}-` });
    expect([past.status, past.headers.get('content-range')]).toEqual([416, `bytes */${size}`]);
    for (const headers of [
      {},
      { range: 'bytes=0-1,5-6' },
      { range: 'bytes=9-3' },
      { range: 'bytes=0-1', 'if-range': '"x"' },
    ]) {
      const whole = await get(headers, 'HEAD');
      expect([whole.status, whole.headers.get('content-length')]).toEqual([200, String(size)]);
    }

    const zip = Buffer.from(await (await show.request('GET', '/export')).arrayBuffer());
    await server.call('POST', '/import?id=again', zip);
    expect(await showOn(server, 'again').get('/assets')).toEqual(await show.get('/assets'));
  });

  test("a video that a design plays cannot be removed, and goes with the design's file", async () => {
    const [show, other] = [await newShow(server), await newShow(server)];
    const asset = await addVideo(show, 'stinger');
    expect((await show.request('DELETE', '/assets/stinger')).status).toBe(409);
    const zip = Buffer.from(await (await show.request('GET', '/templates/stinger/export')).arrayBuffer());
    await other.post('/templates/import', zip);
    expect((await other.get('/assets')).assets).toEqual([asset]);
  });
});
