import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { build, createServer, preview } from "vite";
import { launch, open } from "./browser.js";

const transcripts = JSON.parse(readFileSync(`${process.env.MIS_JS}/target/transcripts.json`));
const browser = await launch();
after(() => browser.close());

const address = { host: "127.0.0.1", port: 0 };
const settings = {
  root: "site",
  configFile: false,
  logLevel: "warn",
  server: { ...address, hmr: false },
  preview: address,
};

async function check(server, inPage, inWorker) {
  try {
    const page = await open(browser, server.resolvedUrls.local[0]);
    await page.waitForFunction(() => window.inWorker);
    for (const [place, some] of Object.entries({ inPage, inWorker })) {
      const outcome = await page.evaluate(([name, json]) => window[name](json), [place, JSON.stringify(some)]);
      assert.deepEqual(outcome, { count: some.reduce((sum, { calls }) => sum + calls.length, 0), differences: [] });
    }
    assert.deepEqual(page.errors, []);
  } finally {
    await server.close();
  }
}

test("built by Vite, it gives the JVM's answers in Chromium, where the page forbids eval", async () => {
  await build(settings);
  await check(await preview(settings), transcripts, transcripts.slice(0, 3));
});

test("it works under Vite's development server", async () => {
  await check(await (await createServer(settings)).listen(), transcripts.slice(0, 1), transcripts.slice(0, 1));
});
