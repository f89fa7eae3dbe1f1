import { boxes, discs, intervals } from "geomis";

/** Makes the calls that TranscriptsTest made on the JVM. Returns their number, and each transcript's first other answer. */
export async function replay(transcripts) {
  const differences = [];
  let count = 0;
  for (const { kind, mix, options, calls } of transcripts) {
    const set = await { boxes, discs, intervals }[kind](options);
    let snapshot;
    for (const [index, [method, given, expected]] of calls.entries()) {
      count++;
      if (method === "snapshot") {
        snapshot = JSON.parse(JSON.stringify(set.snapshot()));
        continue;
      }
      const answer = JSON.stringify(set[method](...(method === "restore" ? [snapshot] : given)) ?? null);
      if (answer !== JSON.stringify(expected)) {
        differences.push(`${kind} ${mix} ${JSON.stringify(options)}, call ${index}, ${method}: ${answer.slice(0, 80)}`);
        break;
      }
    }
  }
  return { count, differences };
}
