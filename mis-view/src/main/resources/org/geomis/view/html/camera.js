const calm = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * Pan and zoom. A place (x, y) is at (x * k + this.x, y * ky + this.y) on the screen. A timeline zooms only across, so its
 * `ky` is 1, and it scrolls by as much as a gesture moves without zooming.
 */
export class Camera {
  constructor(canvas, onChange) {
    this.canvas = canvas;
    this.surface = d3.select(canvas);
    this.k = this.ky = 1;
    this.x = this.y = 0;
    /** The height of what scrolls, or null on a map. */
    this.depth = null;
    let before = d3.zoomIdentity;
    this.zoom = d3
      .zoom()
      .interpolate(d3.interpolate)
      .clickDistance(4)
      .on("zoom", ({ transform }) => {
        this.k = transform.k;
        this.x = transform.x;
        if (this.depth === null) {
          this.ky = transform.k;
          this.y = transform.y;
        } else if (transform.k === before.k) {
          this.scrollTo(this.y + transform.y - before.y);
        }
        before = transform;
        onChange();
      });
    this.surface.call(this.zoom);
    this.measure();
  }

  measure() {
    this.width = this.canvas.clientWidth;
    this.height = this.canvas.clientHeight;
  }

  /** Follows a change of size, and keeps the middle. */
  resize() {
    const { width, height } = this;
    this.measure();
    if (width !== this.width || height !== this.height) {
      this.pan((this.width - width) / 2, this.depth === null ? (this.height - height) / 2 : 0);
    }
  }

  scrollTo(y) {
    this.y = Math.min(0, Math.max(y, this.height - this.depth));
  }

  limit(least, most) {
    this.zoom.scaleExtent([least, most]);
  }

  pan(dx, dy) {
    this.surface.call(this.zoom.translateBy, dx / this.k, dy / this.k);
  }

  scaleBy(factor) {
    this.gently(200).call(this.zoom.scaleBy, factor);
  }

  scaleTo(k, millis) {
    this.gently(millis).call(this.zoom.scaleTo, k);
  }

  /** Brings a place to the middle of the screen. */
  look({ x, y, k }, millis) {
    if (this.depth !== null) {
      this.scrollTo(this.height / 2 - y);
    }
    const top = this.depth === null ? this.height / 2 - y * k : d3.zoomTransform(this.canvas).y;
    this.gently(millis).call(this.zoom.transform, new d3.ZoomTransform(k, this.width / 2 - x * k, top));
  }

  gently(millis) {
    return millis && !calm.matches ? this.surface.transition().duration(millis) : this.surface;
  }
}
