import { expect, test } from 'vitest';
import { button, field, inEachEngine } from '../../support/browser';
import { newShow, sharedServer } from '../../support/server';

const server = sharedServer();

inEachEngine(({ panel }) => {
  test('a change of over 8 MB is refused in words, and the panel stays online', async () => {
    const show = await newShow(server);
    await show.put('/graphics/news', { kind: 'ticker' });
    let sockets = 0;
    const desk = await panel(show, { before: (page) => page.on('websocket', () => sockets++) });
    const connected = sockets;
    // Three bytes to a character, so that it is the bytes that are over the limit.
    await field(desk, 'New headline').evaluate((box) => {
      // Hidden, since laying out so much text takes a browser very long.
      box.style.display = 'none';
      box.value = `${'語'.repeat(1_900)}\n`.repeat(1_500);
      box.dispatchEvent(new Event('input', { bubbles: true }));
    });
    await button(desk, 'Add 1,500').click();
    await desk
      .getByText(/at most 8 MB/)
      .first()
      .waitFor();
    expect(sockets).toBe(connected);
  });
});
