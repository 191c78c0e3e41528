import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { decodeFile, decodeLink, demoOf, encodeLink, LIMITS, LinkError } from "../../src/core/index.ts";
import { demoOfFiles, isSkipped, takeIn, unzipped } from "../../src/core/demo/intake.ts";

const entriesOf = (contents) =>
  Object.entries(contents).map(([path, content]) => ({
    path,
    bytes: typeof content === "string" ? strToU8(content) : Uint8Array.from(content),
  }));

/** Encodes by searching what the decoder gives, since `TextEncoder` knows only UTF-8. */
function encoded(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const singles = Array.from({ length: 256 }, (_, byte) => [byte]);
  const pairs = /^(gbk|big5|shift_jis|euc-kr)$/.test(encoding)
    ? singles.slice(0x81).flatMap(([lead]) => singles.slice(0x40).map(([trail]) => [lead, trail]))
    : [];
  const codes = new Map(
    [...singles, ...pairs].toReversed().map((bytes) => [decoder.decode(Uint8Array.from(bytes)), bytes]),
  );
  return Uint8Array.from([...text].flatMap((character) => codes.get(character)));
}

const PHRASES = {
  gbk: ["链表", "初始化链表", "请输入一个数：", "栈空", "哈夫曼编码", "欢迎使用图书管理系统", "谢谢使用"],
  big5: ["堆疊", "請輸入一個數字：", "初始化鏈結串列", "成功", "歡迎使用本系統"],
  shift_jis: ["リスト", "スタックが空です", "初期化", "表示する", "ハッシュ法"],
  "euc-kr": ["스택", "노드 삽입", "오류", "리스트를 초기화한다", "안녕하세요", "그래프 깊이 우선"],
  "windows-1251": ["стек", "Введите число", "Список пуст", "ОШИБКА", "Черга порожня"],
  "windows-1252": ["número inválido", "Größe", "élément à insérer", "Não há memória", "è vuota"],
  "windows-1250": ["Podaj liczbę węzłów", "Zásobník je prázdný, řádek"],
  "windows-1254": ["Düğüm ekle, yığın boş"],
  "windows-1253": ["Η στοίβα είναι άδεια"],
  "windows-1255": ["המחסנית ריקה"],
  "windows-1256": ["المكدس فارغ"],
};

test.each(
  Object.entries(PHRASES).flatMap(([encoding, phrases]) => phrases.map((phrase) => [encoding, phrase])),
)("a file in %s whose only foreign text is %s reads as its UTF-8 twin", (encoding, phrase) => {
  const source = `#include <stdio.h>\nint main(void) {\n  printf("${phrase}\\n");\n}\n`;
  expect(decodeFile(encoded(source, encoding))).toBe(source);
});

test("the syllables that CP949 adds to EUC-KR are read", () => {
  expect(decodeFile(Uint8Array.of(0x81, 0x41, 0x8c, 0x63, 0xb9, 0xe6, 0xc6, 0x52), "euc-kr")).toBe(
    "갂똠방힣",
  );
});

test("a guess from too little is called unsure, and a named code page overrules it", () => {
  const entries = [{ path: "a.c", bytes: encoded("// да", "windows-1251") }];
  expect(takeIn(entries).unsure).toBeDefined();
  expect(takeIn(entries, "windows-1251")).toMatchObject({ files: [{ text: "// да" }], unsure: undefined });
});

test("a folder keeps its sources and data, with the main first and its own name left out", () => {
  const { files, skipped } = takeIn(
    entriesOf({
      "lab/in.txt": "1\r\n",
      "lab/list.c": "a\r\n",
      "lab/z/run.c": "int main() {}",
      "lab/prog": [127, 69, 76, 70, 0],
      "lab/db.dat": [0, 200],
    }),
  );
  expect(skipped).toEqual(["lab/prog"]);
  expect(files).toEqual([
    { name: "z/run.c", text: "int main() {}" },
    { name: "list.c", text: "a\n" },
    { name: "db.dat", text: "\0\xc8", isBinary: true },
    { name: "in.txt", text: "1\r\n" },
  ]);
});

test("binaries, build output and editors' files are told by their paths", () => {
  const paths = [
    "main.o",
    "Debug/x.c",
    ".git/config",
    "a/.DS_Store",
    "list.c~",
    "lab.sln",
    "__MACOSX/._a.c",
    "main.c",
    "data/in.txt",
    "debug.h",
  ];
  expect(paths.filter((path) => !isSkipped(path))).toEqual(["main.c", "data/in.txt", "debug.h"]);
});

test("a zip is refused if it is damaged, or unpacks to too much or too many", () => {
  const open = (bytes) => () => unzipped({ path: "a.zip", bytes });
  const many = Object.fromEntries(
    Array.from({ length: LIMITS.files + 1 }, (_, index) => [`${index}.c`, new Uint8Array()]),
  );
  expect(open(strToU8("PK no zip"))).toThrow("not a zip that can be read");
  expect(open(zipSync({ "big.txt": new Uint8Array(9 * 2 ** 20) }))).toThrow("2048 KiB in all");
  expect(open(zipSync(many))).toThrow("at most 200 files");
  expect(open(zipSync({ "a.c": strToU8("x"), "a.exe": new Uint8Array(9 * 2 ** 20) }))()).toMatchObject({
    entries: [{ path: "a.c" }],
    skipped: ["a.exe"],
  });
});

test("a link carries every file as version 2, and one file alone as version 1", () => {
  const demo = demoOfFiles(
    takeIn(entriesOf({ "a.c": "int main() {}", "b.h": "// é", "c.dat": [0, 255, 128] })).files,
  );
  const link = encodeLink("", demo);
  expect(link).toMatch(/^#v=2&/);
  expect(decodeLink(link).demo).toEqual(demo);
  expect(() => decodeLink(link.replace("v=2", "v=1"))).toThrow(LinkError);
  expect(encodeLink("", { ...demoOf("x"), name: "x.c", files: [] })).toBe(encodeLink("", demoOf("x")));
});
