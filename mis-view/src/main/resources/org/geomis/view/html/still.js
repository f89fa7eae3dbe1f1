/** A frame that took more milliseconds than this would make a gesture stutter. */
const SLOW = 20;
const MOST_STRETCH = 2;

/** The last frame, if that was slow to draw. While the camera moves, it is shifted and stretched instead of drawn anew. */
export class Still {
  constructor(canvas, camera) {
    this.canvas = canvas;
    this.camera = camera;
    this.copy = new OffscreenCanvas(1, 1);
    this.view = null;
  }

  keep(millis) {
    const { canvas, camera, copy } = this;
    this.view = millis > SLOW && canvas.width && canvas.height ? { ...camera } : null;
    if (this.view) {
      copy.width = canvas.width;
      copy.height = canvas.height;
      copy.getContext("2d").drawImage(canvas, 0, 0);
    }
  }

  /** Draws the frame as the camera now sees it. Returns false instead if there is none, or it has moved too far. */
  show() {
    const { camera, view } = this;
    if (!view || view.width !== camera.width || view.height !== camera.height) {
      return false;
    }
    const [across, down] = [camera.k / view.k, camera.ky / view.ky];
    const [left, top] = [camera.x - view.x * across, camera.y - view.y * down];
    const [width, height] = [view.width * across, view.height * down];
    const covers =
      left < view.width / 3 &&
      left + width > view.width / 1.5 &&
      top < view.height / 3 &&
      top + height > view.height / 1.5;
    if (!covers || Math.max(across, 1 / across) > MOST_STRETCH) {
      return false;
    }
    const context = this.canvas.getContext("2d");
    context.clearRect(0, 0, view.width, view.height);
    context.drawImage(this.copy, left, top, width, height);
    return true;
  }
}
