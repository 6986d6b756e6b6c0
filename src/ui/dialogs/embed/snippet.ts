/** The HTML that shows an address in a page. A file is named without its folder, as it is to lie beside that page. */
export function snippetOf(address: string): string {
  const source = address
    .replace(/^file:[^?#]*\//, './')
    .replaceAll('&', '&amp;')
    .replaceAll('"', '%22');
  return `<iframe src="${source}" title="A ranked tree growing" width="100%" height="560" style="border: 0"></iframe>`;
}
