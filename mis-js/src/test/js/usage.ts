// Compiled, never run.
import { boxes, type Change, discs, intervals } from "geomis";
import { declutter } from "geomis/maplibre";
import type { Map as MapLibre } from "maplibre-gl";

const labels = await boxes<string>({ inertia: 1, touching: "conflict" });
export const change: Change<string> = labels.put("Bern", [0, 0, 40, 12], { weight: 2 });
labels.putAll([
  {
    id: "Thun",
    shape: [
      [0, 0, 1, 1],
      [1, 1, 2, 2],
    ],
    weight: [2, 1],
  },
]);
(await boxes<string>()).restore(labels.snapshot());
export const lane: number | undefined = (await intervals({ lanes: 3 })).choice(7);
// @ts-expect-error The ids are strings.
labels.remove(7);
// @ts-expect-error A disc has three numbers.
(await discs()).put(1, [0, 0, 1, 1]);
// @ts-expect-error Lanes are for intervals.
await boxes({ lanes: 2 });

type Ship = GeoJSON.Feature<GeoJSON.Point, { width: number }>;

export async function show(map: MapLibre, data: GeoJSON.FeatureCollection<GeoJSON.Point, { width: number }>) {
  const ships = await declutter(map, "ships", { box: (ship: Ship) => [0, -8, ship.properties.width, 8] });
  ships.setData(data);
  ships.stop();
  const untyped = await declutter(map, "ships", { box: (ship) => [0, -8, 7 * ship.properties.name.length, 8] });
  untyped.setData({
    features: [{ type: "Feature", id: 1, properties: {}, geometry: { type: "Point", coordinates: [0, 0] } }],
  });
}
