// 2,000 ships in MapLibre, around the antimeridian, with its own placement or with ours.
import { declutter } from "geomis/maplibre";
import * as maplibre from "maplibre-gl";

const FONTS = ["Arial", "Liberation Sans"];
const map = new maplibre.Map({
  container: "map",
  style: { version: 8, sources: {}, layers: [] },
  fadeDuration: 0,
  attributionControl: false,
});
map.on("error", ({ error }) => console.error(error.message));
const ruler = new OffscreenCanvas(1, 1).getContext("2d");
ruler.font = `12px ${FONTS.map((name) => `"${name}"`).join()}`;
ruler.fontKerning = "none";

function shipsAt(tick) {
  let state = 1;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const features = Array.from({ length: 2000 }, (_, id) => {
    const [lng, lat, heading, speed] = [
      172 + 16 * random(),
      10 * random() - 5,
      2 * Math.PI * random(),
      0.02 * random(),
    ];
    const east = lng + tick * speed * Math.cos(heading);
    const coordinates = [east > 180 ? east - 360 : east, lat + tick * speed * Math.sin(heading)];
    const name = `${["Tern", "Albatross", "Petrel"][id % 3]} ${id}`;
    return { type: "Feature", id, properties: { id, name }, geometry: { type: "Point", coordinates } };
  });
  return { type: "FeatureCollection", features };
}

/** Returns the boxes by which MapLibre laid out the labels, of the ships on the screen. */
function labels() {
  const { collisionIndex, retainedQueryData } = map.style.placement;
  const { boxKeys, bboxes } = collisionIndex.grid;
  return boxKeys
    .map(({ bucketInstanceId, featureIndex }, i) => {
      const { featureIndex: tile, sourceLayerIndex } = retainedQueryData[bucketInstanceId];
      const { properties } = tile.loadVTLayers()[tile.sourceLayerCoder.decode(sourceLayerIndex)].feature(featureIndex);
      // The grid reaches 100 pixels beyond the screen.
      return { id: properties.id, box: bboxes.slice(4 * i, 4 * i + 4).map((side) => side - 100) };
    })
    .filter(({ box }) => box[2] > 0 && box[3] > 0 && box[0] < innerWidth && box[1] < innerHeight);
}

let source;

/** `options` are the adapter's, or null for MapLibre's own placement. */
window.start = async (options, sides) => {
  source?.stop?.();
  const layout = {
    "text-field": ["get", "name"],
    "text-font": FONTS,
    "text-size": 12,
    "text-padding": options ? 0 : 1,
  };
  const anchors = sides ? ["left", "right"] : ["left"];
  if (options) {
    Object.assign(layout, {
      "text-allow-overlap": true,
      "text-anchor": ["match", ["get", "choice"], 1, "right", "left"],
    });
  } else {
    Object.assign(
      layout,
      { "symbol-sort-key": ["get", "id"] },
      sides ? { "text-variable-anchor": anchors } : { "text-anchor": "left" },
    );
  }
  map.setStyle(
    {
      version: 8,
      sources: { ships: { type: "geojson", data: { type: "FeatureCollection", features: [] } } },
      layers: [{ id: "names", type: "symbol", source: "ships", layout }],
    },
    { diff: false },
  );
  map.jumpTo({ center: [180, 0], zoom: 5.5, bearing: 0 });
  await map.once("idle");
  function box({ properties }) {
    const width = ruler.measureText(properties.name).width;
    const east = [-1, -8.2, width + 1, 8.2];
    return sides ? [east, [-width - 1, -8.2, 1, 8.2]] : east;
  }
  source = options ? await declutter(map, "ships", { box, ...options }) : map.getSource("ships");
};

async function settled(act) {
  const start = performance.now();
  act();
  const millis = performance.now() - start;
  await map.once("idle");
  return { millis, labels: labels() };
}

window.sail = (tick) => settled(() => source.setData(shipsAt(tick)));
window.look = (view) => settled(() => map.jumpTo(view));
window.restyle = () => {
  const style = map.getStyle();
  style.sources.ships.data = { type: "FeatureCollection", features: [] };
  return settled(() => map.setStyle(style, { diff: false }));
};
/** Returns the ids in the source, of two ships on one pixel, of which the first is behind the globe. */
window.onGlobe = async () => {
  map.setProjection({ type: "globe" });
  map.jumpTo({ center: [0, 0], zoom: 1, bearing: 0 });
  await map.once("idle");
  const features = [180, 0].map((lng) => ({
    type: "Feature",
    id: lng,
    properties: { name: "Tern" },
    geometry: { type: "Point", coordinates: [lng, 0] },
  }));
  source.setData({ features });
  source.stop();
  source.setData({ features: [] });
  return (await map.getSource("ships").getData()).features.map(({ id }) => id);
};
window.refusal = (features) => {
  try {
    source.setData({ features });
  } catch (error) {
    return String(error);
  }
};
