import { replay } from "../replay.js";

window.inPage = (json) => replay(JSON.parse(json));
window.inWorker = (json) =>
  new Promise((resolve, reject) => {
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = reject;
    worker.postMessage(json);
  });
