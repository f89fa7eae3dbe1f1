import type { Box, Id } from "./index.js";

/** What is used of a `Map` of MapLibre. */
export interface MapLike {
  getSource(id: string): unknown;
  getContainer(): { clientWidth: number; clientHeight: number };
  getCenter(): { lng: number };
  project(point: [number, number]): { x: number; y: number };
  unproject(pixel: [number, number]): { lng: number; lat: number };
  getProjection?(): { type?: unknown } | undefined;
  on(type: "move" | "styledata", listener: () => void): unknown;
  off(type: "move" | "styledata", listener: () => void): unknown;
}

/** A GeoJSON feature. It needs an `id` of its own, and a Point. */
export interface PointFeature {
  type?: "Feature";
  id?: Id | undefined;
  geometry: { type: string; coordinates: readonly number[] };
  // biome-ignore lint/suspicious/noExplicitAny: As in the types of GeoJSON, a feature may have any properties.
  properties?: any;
}

/** The functions are asked once for each feature of a `setData`. */
export interface DeclutterOptions<Feature> {
  /**
   * The pixels that a feature covers, from its point, as [left, top, right, bottom]. Several boxes are alternatives,
   * and the feature that is drawn then has the number of its own as the property `choice`.
   */
  box(feature: Feature): Box | readonly Box[];
  weight?(feature: Feature): number;
  priority?(feature: Feature): number;
  /** 1 by default. */
  inertia?: number;
  /** 0.25 by default. */
  effort?: number;
}

export interface Decluttered<Feature> {
  /** Takes all the features, in place of the source's own `setData`. */
  setData(collection: { type?: "FeatureCollection"; features: readonly Feature[] }): void;
  /** Leaves the source as it is from now on. */
  stop(): void;
}

/** Empties a GeoJSON source, and keeps it filled with features in view that do not overlap, as they move and as the map does. */
export function declutter<Feature extends PointFeature>(
  map: MapLike,
  source: string,
  options: DeclutterOptions<Feature>,
): Promise<Decluttered<Feature>>;
