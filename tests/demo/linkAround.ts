/** A version 1 fragment around any bytes, written from `docs/formats.md` and not with the encoder. */
export function linkAround(bytes) {
  const data = Buffer.from(bytes).toString("base64url");
  const hash = [...data].reduce(
    (sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 0x01000193),
    0x811c9dc5,
  );
  return `#v=1&demo=${data}${(hash >>> 1).toString(36).padStart(6, "0")}`;
}
