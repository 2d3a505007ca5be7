// A parallel projection of a structure whose y axis is up, and what lies under a point of the screen.
/* exported Camera */

/** @typedef {[number, number, number]} Triple */
/** @typedef {{ element: number, node: number, isFront: boolean }} Hit The node is the element's nearest corner. */

const DEGREE = Math.PI / 180;

class Camera {
  turn = 0;
  tilt = 0;

  // Pixels for a unit of length, and the shift of the picture in pixels, to the right and upwards.
  zoom = 1;
  shift = [0, 0];

  /** @type {Triple} */
  centre = [0, 0, 0];
  radius = 1;

  /** The directions to the right, upwards and towards the viewer. @returns {Triple[]} */
  axes() {
    const [sinTurn, cosTurn] = [Math.sin(this.turn * DEGREE), Math.cos(this.turn * DEGREE)];
    const [sinTilt, cosTilt] = [Math.sin(this.tilt * DEGREE), Math.cos(this.tilt * DEGREE)];
    return [
      [cosTurn, 0, -sinTurn],
      [-sinTurn * sinTilt, cosTilt, -cosTurn * sinTilt],
      [sinTurn * cosTilt, sinTilt, cosTurn * cosTilt],
    ];
  }

  /** @param {number} turn @param {number} tilt */
  orbit(turn, tilt) {
    this.turn += turn;
    this.tilt = Math.max(-90, Math.min(90, this.tilt + tilt));
  }

  /** Keeps a point of the screen in its place. @param {number} factor @param {number} [x] @param {number} [y] */
  magnify(factor, x = 0, y = 0) {
    this.zoom *= factor;
    this.shift = [x + factor * (this.shift[0] - x), y + factor * (this.shift[1] - y)];
  }

  /** @param {number} x @param {number} y */
  move(x, y) {
    this.shift = [this.shift[0] + x, this.shift[1] + y];
  }

  /** Shows all points. @param {Float32Array} points @param {number} width @param {number} height */
  fit(points, width, height) {
    const FILLED = 0.88;
    const [low, high] = Camera.bounds(points);
    this.centre = [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (low[2] + high[2]) / 2];
    this.radius = Math.hypot(high[0] - low[0], high[1] - low[1], high[2] - low[2]) / 2 || 1;
    this.zoom = 1;
    this.shift = [0, 0];
    const [least, most] = Camera.bounds(this.project(points));
    this.shift = [-(least[0] + most[0]) / 2, -(least[1] + most[1]) / 2];
    const fitting = Math.min(width / (most[0] - least[0]), height / (most[1] - least[1]));
    this.magnify(FILLED * (Number.isFinite(fitting) ? fitting : height / this.radius));
  }

  /** In pixels from the middle of the screen. @param {Float32Array} points */
  project(points) {
    const axes = this.axes();
    const [x, y, z] = this.centre;
    return points.map((_, i) => {
      const start = i - (i % 3);
      const axis = axes[i % 3];
      const along = axis[0] * (points[start] - x) + axis[1] * (points[start + 1] - y) + axis[2] * (points[start + 2] - z);
      return this.zoom * along + (this.shift[i % 3] ?? 0);
    });
  }

  /**
   * The nearest of some elements at a point of the screen.
   * @param {Float32Array} points @param {Int32Array} corners @param {number[]} elements @param {number} x @param {number} y
   * @returns {Hit | null}
   */
  pick(points, corners, elements, x, y) {
    const BEAM_REACH = 4;
    const seen = this.project(points);

    /** Twice the area between the point and two nodes. @param {number} a @param {number} b */
    const area = (a, b) => (seen[3 * a] - x) * (seen[3 * b + 1] - y) - (seen[3 * b] - x) * (seen[3 * a + 1] - y);

    /** @param {number} node */
    const distance = (node) => Math.hypot(seen[3 * node] - x, seen[3 * node + 1] - y);
    let nearest = -Number.MAX_VALUE;
    let hit = null;
    for (const element of elements) {
      const own = corners.subarray(4 * element, 4 * element + 4);
      for (let half = 0; half < 2; half++) {
        const [a, b, c] = [own[0], own[1 + half], own[2 + half]];
        const [atA, atB, atC] = [area(b, c), area(c, a), area(a, b)];
        const whole = atA + atB + atC;
        const isBeam = own[0] === own[3] && b === c;
        const length = isBeam ? Math.hypot(seen[3 * a] - seen[3 * b], seen[3 * a + 1] - seen[3 * b + 1]) : 0;
        const isHit = isBeam
          ? Math.abs(atC) < BEAM_REACH * length && Math.max(distance(a), distance(b)) < length + BEAM_REACH
          : whole !== 0 && Math.min(atA * whole, atB * whole, atC * whole) >= 0;
        const depth = isBeam ? seen[3 * a + 2] : (atA * seen[3 * a + 2] + atB * seen[3 * b + 2] + atC * seen[3 * c + 2]) / whole;
        if (isHit && depth > nearest) {
          nearest = depth;
          hit = { element, node: own.reduce((best, node) => (distance(node) < distance(best) ? node : best)), isFront: whole >= 0 };
        }
      }
    }

    return hit;
  }

  /** The least and the largest of each coordinate. @param {Float32Array} points */
  static bounds(points) {
    const low = [...points.subarray(0, 3)];
    const high = [...low];
    points.forEach((value, i) => {
      low[i % 3] = Math.min(low[i % 3], value);
      high[i % 3] = Math.max(high[i % 3], value);
    });
    return [low, high];
  }
}
