import { test as base, expect } from "@playwright/test";
import { demoOf, encodeLink } from "memstep";
import { hostApp } from "../../scripts/host.js";

/** The page, by the names that a user sees. */
export class App {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.timeline = page.getByRole("slider", { name: "Timeline" });
    this.diagram = page.getByRole("region", { name: "Diagram" });
    this.output = page.getByRole("region", { name: "Output" });
    this.narration = page.getByRole("region", { name: "Narration" });
    this.running = page.getByRole("region", { name: "Running" });
    this.finding = page.getByRole("region", { name: "Finding", exact: true });
    this.editor = page.getByRole("textbox", { name: "Script editor" });
    this.alert = page.getByRole("alert");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  link(source, view) {
    return encodeLink(this.url, demoOf(source), view);
  }

  async open(source, view) {
    await this.page.goto(source === undefined ? this.url : this.link(source, view));
    await this.settle();
  }

  /**
   * Waits until the picture is that of the current script, and answers the mouse. The first picture is a still
   * without `.groups`, whose elements are all replaced when D3 has loaded.
   */
  async settle() {
    await expect(this.diagram.locator(".memory .groups text").first()).toBeAttached();
    await expect(this.page.locator(".toast.recording")).toHaveCount(0);
  }

  async type(source) {
    await this.editor.fill(source);
    await this.settle();
  }

  async step() {
    return Number(await this.timeline.inputValue());
  }

  /** The picture in words. */
  picture() {
    return this.diagram.getByRole("img").first().getAttribute("aria-label");
  }

  async share(tab) {
    await this.button("Share").click();
    await this.page.getByRole("tab", { name: tab }).click();
  }

  async download(name, folder) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    const path = `${folder}/${file.suggestedFilename()}`;
    await file.saveAs(path);
    return path;
  }
}

/** Every test fails on an uncaught error, a breach of the security policy or a request to another origin. */
export const test = base.extend({
  host: [
    // oxlint-disable-next-line no-empty-pattern
    async ({}, provide) => {
      const host = await hostApp();
      await provide(host);
      host.close();
    },
    { scope: "worker" },
  ],
  app: async ({ page, host }, provide) => {
    const troubles = [];
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on(
      "console",
      (message) => /Content.Security.Policy/i.test(message.text()) && troubles.push(message.text()),
    );
    page.on("request", (request) => {
      const { protocol, origin } = new URL(request.url());
      if (protocol.startsWith("http") && origin !== new URL(host.url).origin) troubles.push(request.url());
    });
    await provide(new App(page, host.url));
    expect(troubles).toEqual([]);
  },
  /** The app in a second profile, which shares nothing with the first. */
  stranger: async ({ browser, host }, provide) => {
    const context = await browser.newContext();
    await provide(new App(await context.newPage(), host.url));
    await context.close();
  },
});

export const REQUEUE = `#pragma lab multiqueue queues=2 elements=3
/// # One move
/// The oldest goes across.
requeue(0, 1);
/// # Another
requeue(0, 1);
display(1);
`;

/** A program of the user's own: eight calls in a row, a long line, and a fault at the end. */
export const OWN_CODE = `#include <stdio.h>
#include <stdlib.h>
struct node { int key; struct node *next; };
struct node *head;
void push(int key) {
  struct node *made = malloc(sizeof *made);
  made->key = key;
  made->next = head;
  head = made;
}
int sum(void) {
  int total = 0;
  for (struct node *each = head; each != NULL; each = each->next) total = total + each->key;
  return total;
}
${"\n".repeat(40)}int main(void) {
  for (int i = 1; i <= 8; i++) push(i);
  printf("%d\\n", sum());
  free(head);
  return head->key;
}
`;

export { expect };
