/** An element's id. Any character that would need escaping in a link is spelt out, so distinct names stay distinct. */
export function anchor(kind: 'claim' | 'group' | 'table' | 'figure' | 'reading' | 'conclusion', id: string): string {
  return `${kind}-${id.replace(/[^A-Za-z0-9.-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`)}`;
}

/** A link to a file beside the page. Encoding keeps a name such as `javascript:x` from being read as an address. */
export function fileLink(file: string): string {
  return file.split('/').filter(Boolean).map(encodeURIComponent).join('/');
}

/** A study's page, from the front page. */
export function pageOf(study: { readonly id: string }): string {
  return fileLink(`${study.id}/index.html`);
}
