const PIECE = /\w+|"(?:[^"\\\n]|\\.)*"|->|\+\+|--|[<>=!+-]=|&&|\|\||\s+|[^]/g;

const ODD_PIECES = [
  ..."(){}[];,*&#\"'\\`?:.=\n\0“–\ud83d",
  ..."## ... /* */ /// -1 0 2147483648 18446744073709551615 1e999 0.5 NULL nil __proto__ constructor".split(
    " ",
  ),
  ..."struct union enum typedef static extern const void char long unsigned double sizeof typeof".split(" "),
  ..."return goto case default break else do new delete main Ref Multiset Elem __VA_ARGS__ defined".split(
    " ",
  ),
  ...[
    "define X(a, ...) a ## a #a",
    "if",
    "else",
    "endif",
    "undef",
    "pragma predict",
    "pragma pool",
    "pragma lab",
  ].map((directive) => `\n#${directive} `),
];

export const CPP_PIECES = [
  ..."(){}[];,*&<>~:.=",
  ...":: && >> ... -> ->* <> () {} [&] 0 -1 nullptr this auto decltype const static virtual void int".split(
    " ",
  ),
  ..."class struct enum template typename operator friend using namespace public: explicit constexpr".split(
    " ",
  ),
  ..."new delete throw try catch return sizeof noexcept override default std:: string vector<int> main".split(
    " ",
  ),
];

/** Pieces of one class can stand for each other, so that many mutants get past the parser. */
function classOf(piece) {
  return [/^\d/, /^(int|char|long|void|double|float|short)$/, /^\w/, /^"/, /^[-+*/%<>=!&|^]/].findIndex(
    (pattern) => pattern.test(piece),
  );
}

/** A text with one to three small changes. `other` is a second text to take parts from. */
export function mutateText(text, other, { below, pick }, odd = ODD_PIECES) {
  const pieces = text.match(PIECE) ?? [""];
  const lineAfter = (at) =>
    Math.max(
      pieces.findIndex((piece, index) => index >= at && piece.includes("\n")),
      at,
    );
  const replaceAlike = (at) =>
    (pieces[at] = pick(pieces.filter((piece) => classOf(piece) === classOf(pieces[at]))));
  const changes = [
    (at) => pieces.splice(at, 1 + below(4), ""),
    (at) => pieces.splice(at, below(2), ` ${pick(odd)} `),
    (at) =>
      (pieces[at] = pieces
        .slice(at, at + 1 + below(6))
        .join("")
        .repeat(pick([2, 3, 400]))),
    (at) => pieces.splice(lineAfter(at), 0, `\n${pick(other.split("\n"))}`),
    (at) => pieces.splice(lineAfter(at), 0, `\n${pick(text.split("\n"))}`),
    (at) => pieces.splice(lineAfter(at), lineAfter(lineAfter(at) + 1) - lineAfter(at), ""),
    (at) => pieces.splice(at, Infinity, ""),
    ...Array(6).fill(replaceAlike),
  ];
  for (let left = pick([1, 1, 2, 3]); left > 0; left--) {
    const solid = pieces.flatMap((piece, index) => (piece.trim() ? index : []));
    if (solid.length > 0) pick(changes)(pick(solid));
  }
  return pieces.join("");
}

export function mutateBytes(bytes, { below }) {
  const changed = Uint8Array.from(bytes);
  for (let left = 1 + below(3); left > 0; left--) changed[below(changed.length)] = below(256);
  return below(4) === 0 ? changed.subarray(0, below(changed.length)) : changed;
}
