/** Fills small rectangles pixel by pixel, which for many thousands is far quicker than asking the canvas for each. */
export class Raster {
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.canvas = new OffscreenCanvas(width, height);
    this.image = new ImageData(width, height);
    this.pixels = new Uint32Array(this.image.data.buffer);
    this.used = false;
  }

  /** Returns a colour of six hexadecimal digits as the three low bytes of a pixel. */
  static ink(colour) {
    const [r, g, b] = colour.match(/\w\w/g).map((digits) => Number.parseInt(digits, 16));
    return r | (g << 8) | (b << 16);
  }

  /** Covers at least one pixel. Opacity, out of 255, adds up, so crowds are darker. */
  fill(left, top, right, bottom, ink, opacity) {
    const { pixels, width, height } = this;
    const x0 = Math.round(left);
    const y0 = Math.round(top);
    const x1 = Math.min(Math.max(Math.round(right), x0 + 1), width);
    const y1 = Math.min(Math.max(Math.round(bottom), y0 + 1), height);
    for (let y = Math.max(y0, 0); y < y1; y++) {
      for (let at = y * width + Math.max(x0, 0), end = y * width + x1; at < end; at++) {
        pixels[at] = ink | (Math.min((pixels[at] >>> 24) + opacity, 230) << 24);
      }
    }
    this.used = true;
  }

  /** Draws what has been filled, and forgets it. */
  flush(context) {
    if (this.used) {
      this.canvas.getContext("2d").putImageData(this.image, 0, 0);
      context.drawImage(this.canvas, 0, 0);
      this.pixels.fill(0);
      this.used = false;
    }
  }
}
