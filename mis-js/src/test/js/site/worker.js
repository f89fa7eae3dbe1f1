import { replay } from "../replay.js";

self.onmessage = async ({ data }) => self.postMessage(await replay(JSON.parse(data)));
