const FAMILY = 'Hiveloop Nunito';

function isLoaded(): boolean {
  return [...document.fonts].some((face) => face.family.includes(FAMILY));
}

/**
 * A shadow root cannot declare fonts, so the typeface is added to the document, once. It travels as
 * a script, which needs no leave from the host page's `font-src`.
 */
export async function loadTypeface(): Promise<void> {
  if (isLoaded()) return;
  const { default: url } = await import(
    '@fontsource-variable/nunito/files/nunito-latin-wght-normal.woff2?inline'
  );
  const bytes = Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (letter) =>
    letter.charCodeAt(0),
  );
  const face = await new FontFace(FAMILY, bytes, { weight: '200 1000' }).load();
  if (!isLoaded()) document.fonts.add(face);
}
