const SIDE = 1000;
const MARGIN = 60;
const LEAST_MARKS = 200;
/** Where the tint deepens, in multiples of the density at a lone point. */
const CONTOURS = [0.6, 3, 15];
/** The contours are drawn for the whole extent, and fade until they are magnified this much. */
const MOST_MAGNIFIED = 24;

/** Tints a map where its points are dense. With no base map, that is what shows coasts and regions. */
export class Density {
  constructor(marks, extent, world) {
    this.extent = extent;
    this.world = world;
    this.cell = Math.max(extent.x1 - extent.x0, extent.y1 - extent.y0) / SIDE;
    this.paths = world && this.cell && marks.length >= LEAST_MARKS ? this.trace(marks) : [];
  }

  trace(marks) {
    const { extent, world, cell } = this;
    const spread = Math.max(3, Math.min((0.4 * SIDE) / Math.sqrt(marks.length), 16));
    const east = (x) => (x < extent.x0 ? x + world : x) - extent.x0;
    const contour = d3
      .contourDensity()
      .x((mark) => east((mark.x0 + mark.x1) / 2) / cell + MARGIN)
      .y((mark) => ((mark.y0 + mark.y1) / 2 - extent.y0) / cell + MARGIN)
      .size([SIDE + 2 * MARGIN, Math.ceil((extent.y1 - extent.y0) / cell) + 2 * MARGIN])
      .cellSize(spread > 6 ? 4 : 2)
      .bandwidth(spread)
      .contours(marks);
    return CONTOURS.map((times) => new Path2D(d3.geoPath()(contour(times / (2 * Math.PI * spread ** 2))) ?? ""));
  }

  draw(context, { k, x, y, width, height }, colour) {
    const { extent, world, cell } = this;
    const strength = Math.min(1, Math.log(MOST_MAGNIFIED / (cell * k)) / Math.log(6));
    if (!this.paths.length || strength <= 0) {
      return;
    }
    // Like the marks, it covers one world about the middle of the screen.
    const nearest = Math.round(((width / 2 - x) / k - (extent.x0 + extent.x1) / 2) / world);
    for (const turn of [nearest - 1, nearest, nearest + 1]) {
      const left = (extent.x0 + turn * world - MARGIN * cell) * k + x;
      if (left < width && left + (SIDE + 2 * MARGIN) * cell * k > 0) {
        context.save();
        context.beginPath();
        context.rect((width - world * k) / 2, 0, world * k, height);
        context.clip();
        context.transform(cell * k, 0, 0, cell * k, left, (extent.y0 - MARGIN * cell) * k + y);
        context.fillStyle = colour;
        this.paths.forEach((path, i) => {
          context.globalAlpha = strength * (i ? 0.12 : 0.22);
          context.fill(path, "evenodd");
        });
        context.restore();
      }
    }
  }
}
