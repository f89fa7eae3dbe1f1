import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch, open, overlaps } from "./browser.js";

const target = `${process.env.MIS_JS}/target`;
const browser = await launch();
after(() => browser.close());

async function start(options) {
  const page = await open(browser, pathToFileURL(`${target}/playground.html`).href, { offline: true, ...options });
  await page.waitForSelector("main[aria-busy=false]");
  return page;
}

/** Returns what the page holds two frames on, and checks that nothing overlaps on either side. */
async function state(page) {
  const now = await page.evaluate(async () => {
    const { panels, sea } = await import("playground/main.js");
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    const [ours, firstCome] = panels.map(({ shown, vanished }) => ({ shown, vanished }));
    return structuredClone({ ours, firstCome, ships: sea.ships, obstacles: sea.obstacles });
  });
  for (const { shown } of [now.ours, now.firstCome]) {
    const boxes = shown.map(({ box }) => box);
    assert.equal(overlaps(boxes), 0);
    assert.ok(boxes.every(([left, top]) => left >= 0 && top >= 0));
    assert.ok(now.obstacles.every(({ box }) => overlaps([box, ...boxes]) === 0));
  }
  assert.deepEqual(page.errors, []);
  return now;
}

async function stroke(page, tool, [x, y], to) {
  await page.getByText(tool, { exact: true }).click();
  const canvas = await page.locator("#ours canvas").boundingBox();
  await page.mouse.move(canvas.x + x, canvas.y + y);
  await page.mouse.down();
  if (to) {
    await page.mouse.move(canvas.x + to[0], canvas.y + to[1], { steps: 4 });
  }
  await page.mouse.up();
  return state(page);
}

test("ships drift, and can be dragged, added, blocked and removed", async () => {
  const page = await start();
  await page.waitForFunction(() => document.querySelector("#ours .vanished").textContent.length > 1);
  await page.screenshot({ path: `${target}/screenshots/playground.png` });
  await page.click("#play");
  const first = await state(page);
  assert.ok(first.ours.shown.length > 1.1 * first.firstCome.shown.length);
  assert.match(await page.innerText("#pace"), /^\d+ frames a second/);

  const { ship, box } = first.ours.shown.find(
    (each) => each.box[0] > 50 && each.box[1] > 50 && each.box[2] < 400 && each.box[3] < 400,
  );
  const dragged = await stroke(page, "Drag", [box[0] + 5, box[1] + 5], [box[0] + 105, box[1] + 55]);
  assert.equal(Math.round(dragged.ships.find(({ id }) => id === ship.id).x - ship.x), 100);
  assert.ok(dragged.ours.shown.some((each) => each.ship.id === ship.id));

  const added = await stroke(page, "Add ships", [500, 500]);
  assert.equal(added.ships.length, first.ships.length + 1);
  const blocked = await stroke(page, "Draw an obstacle", [300, 300], [100, 150]);
  assert.deepEqual(blocked.obstacles[0].box.map(Math.round), [100, 150, 300, 300]);
  assert.ok(blocked.ours.shown.length < added.ours.shown.length);
  await page.screenshot({ path: `${target}/screenshots/playground-obstacle.png` });
  assert.equal((await stroke(page, "Remove", [200, 200])).obstacles.length, 0);
  const removed = await stroke(page, "Remove", [500, 500]);
  assert.equal(removed.ships.length, first.ships.length);

  await page.fill("#inertia", "0");
  const loose = await state(page);
  assert.ok(loose.ours.shown.length > removed.ours.shown.length);
  assert.equal(loose.ours.vanished, 0);
  await page.uncheck("#corners");
  await page.fill("#ships", "1000");
  await page.click("#play");
  assert.equal((await state(page)).ships.length, 1000);
  await page.fill("#ships", "0");
  assert.equal((await state(page)).ours.shown.length, 0);
  await page.close();
});

test("it fits a phone, in the dark", async () => {
  const page = await start({ viewport: { width: 375, height: 720 }, colorScheme: "dark", deviceScaleFactor: 2 });
  assert.ok((await state(page)).ours.shown.length > 20);
  assert.equal(await page.evaluate(() => document.body.scrollWidth), 375);
  await page.screenshot({ path: `${target}/screenshots/playground-phone.png` });
  await page.setViewportSize({ width: 667, height: 340 });
  await state(page);
  assert.ok((await page.locator("#ours canvas").boundingBox()).height > 150);
  await page.screenshot({ path: `${target}/screenshots/playground-sideways.png` });
});
