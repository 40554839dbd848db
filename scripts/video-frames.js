/** Reads which frame a page shows of the numbered videos in tests/videos, from the picture itself. */

const WATCH = `(() => {
  const canvas = new OffscreenCanvas(8, 1).getContext('2d', { willReadFrequently: true });
  canvas.imageSmoothingEnabled = false;
  const notes = (window.videoFrames = []);
  (function note() {
    const video = [...document.querySelectorAll('video')].find(({ style }) => style.opacity !== '0');
    canvas.clearRect(0, 0, 8, 1);
    if (video) canvas.drawImage(video, 0, 20, 160, 1, 0, 0, 8, 1);
    const { data } = canvas.getImageData(0, 0, 8, 1);
    const number = [0, 1, 2, 3, 4, 5, 6, 7].reduce((sum, bit) => sum + (data[4 * bit] > 128 ? 2 ** bit : 0), 0);
    notes.push({ at: Date.now(), frame: video ? number - 1 : null });
    requestAnimationFrame(note);
  })();
})()`;

/**
 * @typedef {object} Note
 * @property {number} at By the computer's date, which the page does not use.
 * @property {number | null} frame From 0. Null while no video is seen, and -1 for one that shows no number.
 */

/**
 * Takes a note on every frame of the page. The returned function gives those since it was last called.
 * @param {import('playwright-core').Page} page
 * @returns {Promise<() => Promise<Note[]>>}
 */
export async function watchVideo(page) {
  await page.evaluate(WATCH);
  return async () => JSON.parse(String(await page.evaluate('JSON.stringify(videoFrames.splice(0))')));
}

/** Notes that lie further apart say nothing of one moment. */
const SAME_MOMENT_MS = 10;

/**
 * How many frames apart two pages were, at each moment at which both showed one.
 * @param {Note[]} one
 * @param {Note[]} other
 * @param {number} count The video's frames, so that a loop's last and first are neighbours.
 */
export const framesApart = (one, other, count) =>
  one.flatMap(({ at, frame }) => {
    const theirs = other.find((note) => Math.abs(note.at - at) <= SAME_MOMENT_MS)?.frame ?? null;
    if (frame === null || theirs === null) return [];
    return Math.min(Math.abs(frame - theirs), count - Math.abs(frame - theirs));
  });
