// Moves a camera by mouse, fingers and keys.
/* exported followGestures */

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Camera} camera
 * @param {{ redraw: () => void, fit: () => void, read: (x: number, y: number) => void }} view
 *   It reads at pixels from the canvas's middle, to the right and upwards.
 */
function followGestures(canvas, camera, view) {
  const DEGREES_A_PIXEL = 0.4;
  const KEY_PIXELS = 25;
  const KEY_ZOOM = 1.25;
  const ZOOM_A_PIXEL = 0.0015;

  /** @type {Map<number, number[]>} */
  const pressed = new Map();

  /** @param {MouseEvent} event @returns {[number, number]} */
  const placeOf = (event) => [event.offsetX - canvas.clientWidth / 2, canvas.clientHeight / 2 - event.offsetY];

  /** @param {number} x @param {number} y @param {boolean} moves */
  function drag(x, y, moves) {
    if (moves) {
      camera.move(x, y);
    } else {
      camera.orbit(-DEGREES_A_PIXEL * x, -DEGREES_A_PIXEL * y);
    }
  }

  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, placeOf(event));
    view.read(...placeOf(event));
  });
  canvas.addEventListener("lostpointercapture", (event) => pressed.delete(event.pointerId));
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("pointermove", (event) => {
    const [x, y] = placeOf(event);
    const last = pressed.get(event.pointerId);
    if (!last) {
      view.read(x, y);
      return;
    }

    const other = [...pressed.values()].find((place) => place !== last);
    pressed.set(event.pointerId, [x, y]);
    if (other) {
      const spread = Math.hypot(x - other[0], y - other[1]) / Math.hypot(last[0] - other[0], last[1] - other[1]);
      camera.magnify(spread > 0 && Number.isFinite(spread) ? spread : 1, (x + other[0]) / 2, (y + other[1]) / 2);
      camera.move((x - last[0]) / 2, (y - last[1]) / 2);
    } else {
      drag(x - last[0], y - last[1], event.shiftKey || event.buttons > 1);
    }

    view.redraw();
  });

  // Until the view is clicked, the wheel goes on scrolling the page.
  canvas.addEventListener("wheel", (event) => {
    if (document.activeElement === canvas) {
      event.preventDefault();
      camera.magnify(Math.exp(-ZOOM_A_PIXEL * event.deltaY), ...placeOf(event));
      view.redraw();
    }
  }, { passive: false });

  canvas.addEventListener("keydown", (event) => {
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      "ArrowLeft": () => drag(-KEY_PIXELS, 0, event.shiftKey),
      "ArrowRight": () => drag(KEY_PIXELS, 0, event.shiftKey),
      "ArrowUp": () => drag(0, KEY_PIXELS, event.shiftKey),
      "ArrowDown": () => drag(0, -KEY_PIXELS, event.shiftKey),
      "+": () => camera.magnify(KEY_ZOOM),
      "=": () => camera.magnify(KEY_ZOOM),
      "-": () => camera.magnify(1 / KEY_ZOOM),
      "Home": view.fit,
    };
    const action = actions[event.key];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
      view.redraw();
    }
  });
  canvas.addEventListener("keyup", () => view.read(0, 0));
}
