import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

/** Starts the Chromium on the PATH, with WebGL in software. */
export function launch() {
  return chromium.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
    args: [
      "--use-angle=swiftshader",
      "--enable-unsafe-swiftshader",
      "--disable-accelerated-2d-canvas",
      "--disable-gpu-compositing",
    ],
  });
}

/** Opens a page, and gathers its errors in `page.errors`. */
export async function open(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
  page.errors = [];
  page.on("pageerror", (error) => page.errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && page.errors.push(message.text()));
  await page.goto(url);
  return page;
}

/** Counts the pairs of boxes that overlap by more than a slack. */
export function overlaps(boxes, slack = 0) {
  let count = 0;
  for (const [i, a] of boxes.entries()) {
    for (const b of boxes.slice(0, i)) {
      count += a[0] + slack < b[2] && b[0] + slack < a[2] && a[1] + slack < b[3] && b[1] + slack < a[3];
    }
  }
  return count;
}
