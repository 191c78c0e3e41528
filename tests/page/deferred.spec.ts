import { lessonText } from "../lessons/lessons.ts";
import { expect, OWN_CODE, REQUEUE, test } from "./app.ts";

const FAULT_WORDING = /assets\/diagnose-/;

test("the wording of faults loads only when a demo has one", async ({ app, context }) => {
  const requests = [];
  context.on("request", (request) => FAULT_WORDING.test(request.url()) && requests.push(request.url()));
  await app.open(REQUEUE);
  await app.type(lessonText("c/1-reversing-a-list"));
  await app.button("Go to end").click();
  await expect(app.output).toContainText("4");
  expect(requests).toEqual([]);
  await app.type(OWN_CODE);
  await app.button("Go to end").click();
  await expect(app.finding).toContainText("was freed on line");
  expect(requests).toHaveLength(1);
});

test("a deferred part that fails to load is reported, and Retry records the demo", async ({
  app,
  page,
  context,
}) => {
  await context.route(FAULT_WORDING, (route) => route.abort());
  await page.goto(app.link(OWN_CODE, { step: 9999 }));
  await expect(app.alert).toContainText("could not load the recorder");
  await context.unroute(FAULT_WORDING);
  await app.button("Retry").click();
  await expect(app.finding).toContainText("was freed on line");
});
