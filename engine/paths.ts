/** Paths as the platform takes them, with forward slashes. A Windows drive or backslash is understood too. */

export function isAbsolute(path: string): boolean {
  return /^(?:[A-Za-z]:)?[/\\]/.test(path);
}

/** Whether `path` says where it is by itself: absolutely, or from the current folder with a dot. */
export function isAnchored(path: string): boolean {
  return isAbsolute(path) || /^\.\.?(?:[/\\]|$)/.test(path);
}

export function join(folder: string, name: string): string {
  return folder === "" || isAbsolute(name)
    ? name
    : `${folder.replace(/\/$/, "")}/${name.replace(/^\.\//, "")}`;
}

function lastSeparator(path: string): number {
  return Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\"));
}

export function hasFolder(path: string): boolean {
  return lastSeparator(path) >= 0;
}

export function folderOf(path: string): string {
  const at = lastSeparator(path);
  return at < 0 ? "." : path.slice(0, Math.max(at, 1));
}

export function fileNameOf(path: string): string {
  return path.slice(lastSeparator(path) + 1);
}

/** The extension, with its dot. */
export function extensionOf(path: string): string {
  return /(?<=[^/\\])\.[^./\\]*$/.exec(path)?.[0] ?? "";
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.length - extensionOf(path).length);
}
