/** JSON that cannot end the script element that holds it. */
export const scriptJson = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

/**
 * A page to keep on the streaming computer. OBS never retries a source that failed to load, so this
 * stays transparent until the server answers and only then goes to the overlay. The probe is an image
 * because that needs no permission to cross origins, and a proxy's error page does not pass for one.
 */
export const launcherPage = (overlay: URL): string => `<!doctype html>
<meta charset="utf-8">
<title>Strapline launcher</title>
<script>
  const overlay = ${scriptJson(overlay.href)};
  let leaving = false;
  setInterval(() => {
    const probe = new Image();
    probe.onload = () => {
      if (!leaving) location.replace(overlay);
      leaving = true;
    };
    probe.src = new URL('/icon.svg?' + Date.now(), overlay);
    setTimeout(() => probe.removeAttribute('src'), 3000);
  }, 500);
</script>
`;
