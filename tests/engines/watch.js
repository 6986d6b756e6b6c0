/** Runs in the page: records its errors, and keeps the files that it saves, in `window.watched`. */
export function watch() {
  const { errors, files } = (window.watched = { errors: [], files: [] });
  addEventListener('error', ({ message, target }) => errors.push(message ?? `${target.outerHTML} did not load`), true);
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ blockedURI }) => errors.push(`The policy blocked ${blockedURI}`));
  console.error = (...parts) => errors.push(parts.join(' '));
  // WebDriver has no way to collect a download.
  HTMLAnchorElement.prototype.click = async function () {
    const reader = new FileReader();
    reader.onload = () => files.push({ name: this.download, url: reader.result });
    reader.readAsDataURL(await (await fetch(this.href)).blob());
  };
}
