export function download(name: string, content: Blob): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The first heading of a demo's text, which need not run. */
export function titleIn(source: string): string {
  return /^\s*\/\/\/\s*#+\s*(.+)/m.exec(source)?.[1] ?? "Untitled demo";
}

export function fileStem(source: string): string {
  return (
    titleIn(source)
      .toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.slice(0, 8)
      .join("-") ?? "demo"
  );
}
