import { expect, test } from "vitest";
import { flawsOf } from "./geometry.ts";
import { pictureOf } from "./pictures.ts";

async function boxHolding(word) {
  const picture = await pictureOf(`struct Node { char name[16]; struct Node *next; };
struct Node *head = calloc(1, sizeof *head);
strcpy(head->name, "${word}");`);
  expect(flawsOf(picture.figure)).toEqual([]);
  return picture.boxWith(`"${word}"`).shapes[0].width;
}

test.each(["연결리스트", "二叉搜索树", "スタックの"])(
  "each character of %s takes two columns of its box",
  async (word) => {
    expect(await boxHolding(word)).toBe(await boxHolding("abcdefghij"));
    expect(await boxHolding(word)).toBeGreaterThan(await boxHolding("abcde"));
  },
);
