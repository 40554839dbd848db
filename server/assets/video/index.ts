/** Which videos every output can play in step, with their transparency, and what to export in place of the others. */
import { grouped } from '../../../schemas/plain/limits';
import type { Asset } from '../../../schemas/state';
import { BadVideo, damaged } from './ebml';
import { readWebm, TRACK_TYPE, type Track, type Webm } from './webm';

const EXPORT =
  'export it as WebM with VP9 and alpha, or run: ffmpeg -i INPUT -c:v libvpx-vp9 -pix_fmt yuva420p -c:a libopus video.webm';

const NO_ALPHA =
  'It has no transparency, so it covers all that is under it. If it should have, export it again as VP9 with alpha (RGB + Alpha, or yuva420p)';

/** 4K, either way up. Alpha is decoded without the graphics card's help. */
const MOST_PIXELS = 4_096 * 2_160;
const LONGEST_SECONDS = 86_400;

const WHY_NOT = {
  ProRes: "OBS's browser cannot play",
  Animation: "OBS's browser cannot play",
  HEVC: "not every OBS's browser can play",
  'H.264': 'not every browser source can play',
};

type Codec = keyof typeof WHY_NOT;

/** By a part of Matroska's name for it, or by the name of its entry in an MP4's or a MOV's table of samples. */
const CODECS: [RegExp, Codec][] = [
  [/PRORES|^ap(?:c[hnso]|4[hx])$/, 'ProRes'],
  [/^rle $/, 'Animation'],
  [/HEVC|^h(?:vc|ev)1$/, 'HEVC'],
  [/AVC|^avc[13]$/, 'H.264'],
];

const codecNamed = (name: string): Codec | undefined => CODECS.find(([names]) => names.test(name))?.[1];

const CONTAINERS: Record<string, string> = {
  mov: 'a MOV',
  mp4: 'an MP4',
  m4v: 'an MP4',
  mkv: 'a Matroska',
  avi: 'an AVI',
  mxf: 'an MXF',
  mpg: 'an MPEG',
  mts: 'an MPEG',
  flv: 'a Flash',
  ogv: 'an Ogg',
  asf: 'a Windows Media',
};

/** The tables of samples lie near one end of the file. */
const SEARCHED_BYTES = 1024 * 1024;

function codecOfMovie(bytes: Buffer): Codec | undefined {
  const ends = [bytes.subarray(0, SEARCHED_BYTES), bytes.subarray(-SEARCHED_BYTES)];
  const entries = ends.flatMap((end) => [...end.toString('latin1').matchAll(/stsd\0{7}.{5}(.{4})/gs)]);
  return entries.map(([, name = '']) => codecNamed(name)).find(Boolean);
}

/** Completes "The file is", for a video that is no WebM. */
export function otherVideo(extension: string, bytes: Buffer): string | undefined {
  const container = CONTAINERS[extension];
  if (!container) return undefined;
  const codec = codecOfMovie(bytes);
  const why = codec ? ` in ${codec}, which ${WHY_NOT[codec]}` : ', and only WebM plays in every output';
  return `${container} video${why}; ${EXPORT}`;
}

/** Profile 0 is 8 bits in 4:2:0. Its two bits follow the two that open each frame. */
const isPlainVp9 = ({ frames }: Webm): boolean => (frames.firstByte & 0x30) === 0;

function requirePlayable(webm: Webm, { codec, width = 0, height = 0 }: Track): void {
  const { tracks, frames, seconds } = webm;
  const refuse = (cause: string): never => {
    throw new BadVideo(`${cause}; ${EXPORT}`);
  };
  const known = codecNamed(codec);
  if (known) refuse(`it is in ${known}, which ${WHY_NOT[known]}`);
  if (!/^V_(?:VP[89]|AV1)$/.test(codec)) refuse('it is not in VP8, VP9 or AV1');
  if (tracks.some(({ encrypted }) => encrypted)) refuse('it is encrypted');
  if (tracks.some((track) => track.type === TRACK_TYPE.audio && !/^A_(?:OPUS|VORBIS)$/.test(track.codec)))
    refuse('its sound is in neither Opus nor Vorbis');
  if (codec === 'V_VP9' && frames.withAlpha && !isPlainVp9(webm))
    refuse('its transparency is not in 8-bit 4:2:0, which older browser sources need');
  if (width * height === 0 || frames.count === 0) throw damaged();
  if (width * height > MOST_PIXELS)
    throw new BadVideo(`it is ${grouped(width)} by ${grouped(height)} pixels; export it at 4K or less`);
  if (!webm.seekable || seconds === 0)
    throw new BadVideo(
      'it has no index or no length, as a recording from a browser has not, so an output could not join it midway; export it again to a file, or run: ffmpeg -i INPUT -c copy video.webm',
    );
  if (!(seconds >= 0.001 && seconds <= LONGEST_SECONDS)) throw damaged();
}

const rounded = (value: number): number => Math.round(value * 1_000) / 1_000;

/** Times are kept in milliseconds, so the track's own figure is the more exact wherever the frames bear it out. */
function frameRateOf(
  { frames: { count, firstAt, lastAt }, seconds }: Webm,
  { frameNanoseconds }: Track,
): number {
  const counted = lastAt > firstAt ? (count - 1) / (lastAt - firstAt) : count / seconds;
  const stated = 1e9 / (frameNanoseconds ?? 0);
  return rounded(Math.abs(stated / counted - 1) < 0.02 ? stated : counted);
}

export async function checkVideo(
  bytes: Buffer,
): Promise<Pick<Asset, 'aspect' | 'seconds' | 'video' | 'warnings'>> {
  const webm = await readWebm(bytes);
  const track = webm.tracks.find(({ type }) => type === TRACK_TYPE.video);
  if (!track) throw new BadVideo('it has no picture; upload a sound as MP3, WAV or Ogg');
  requirePlayable(webm, track);
  const { width = 0, height = 0, displayWidth, displayHeight } = track;
  // A file that was converted without its alpha often keeps the flag. Only VP8 and VP9 carry it.
  const alpha = track.alphaMode === 1 && webm.frames.withAlpha && track.codec !== 'V_AV1';
  const sound = webm.tracks.some(({ type }) => type === TRACK_TYPE.audio);
  return {
    aspect: (displayWidth || width) / (displayHeight || height),
    seconds: rounded(webm.seconds),
    video: { width, height, frameRate: frameRateOf(webm, track), alpha, sound },
    ...(!alpha && { warnings: [NO_ALPHA] }),
  };
}
