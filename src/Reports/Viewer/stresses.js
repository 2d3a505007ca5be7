// The stresses that the view offers. Those of a model are turned into the axes of their plate, since the elements around an
// opening have axes of their own.
/* exported stressesOf */

const PLATE_AXES = "Axis 1 runs along the girder, or else across it; axis 2 upwards, or else across.";
const DECK_AXES = "In each element's own axes. A beam shows its axial stress alone, without bending.";
const ON_FACE = "Membrane stress and 6 M / t². Where the plate has yielded, that is more than the stress on its face.";

/**
 * The plate's axes in those of an element.
 * @param {Mesh} mesh @param {number} element
 * @returns {{ cos: number, sin: number, hand: number }} The hand is -1 if axis 2 lies clockwise from axis 1.
 */
function plateAxes({ coordinates, corners }, element) {
  // Axis 1 follows x, unless the normal has more than this of it.
  const TRANSVERSE = 0.98;

  /** @param {number[]} weights Of the corners. */
  const sum = (weights) => [0, 1, 2].map((axis) =>
    weights.reduce((total, weight, corner) => total + weight * coordinates[3 * corners[4 * element + corner] + axis], 0));

  /** @param {number[]} a @param {number[]} b */
  const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

  /** @param {number[]} vector */
  const unit = (vector) => vector.map((part) => part / Math.hypot(...vector));
  const isTriangle = corners[4 * element + 2] === corners[4 * element + 3];
  const first = unit(sum(isTriangle ? [-1, 1, 0, 0] : [-1, 1, 1, -1]));
  const normal = unit(cross(first, sum([-1, -1, 1, 1])));
  const second = cross(normal, first);
  const followed = Math.abs(normal[0]) < TRANSVERSE ? 0 : 2;
  const [cos, sin] = unit([first[followed], second[followed]]);
  const [, up, across] = second.map((part, axis) => cos * part - sin * first[axis]);
  return { cos, sin, hand: Math.sign(Math.abs(up) > 1 - TRANSVERSE ** 2 ? up : across) };
}

/** @param {Mesh} mesh @param {boolean} isDeck @param {boolean} hasBending @returns {Quantity[]} */
function stressesOf(mesh, isDeck, hasBending) {
  /** @type {ReturnType<typeof plateAxes>[] | undefined} */
  let axes;

  /** @param {State} state @param {number} side @param {(s11: number, s22: number, s12: number) => number} measure */
  function on(state, side, measure) {
    const [s11, s22, s12] = ["s11", "s22", "s12"].map((component) => {
      const membrane = state.field("membrane_" + component);
      return side === 0 ? membrane : state.field("bending_" + component).map((bending, e) => membrane[e] + side * bending);
    });
    axes ??= Array.from(mesh.parts, (_, element) => (isDeck ? { cos: 1, sin: 0, hand: 1 } : plateAxes(mesh, element)));
    return Float32Array.from(axes, ({ cos, sin, hand }, e) => {
      const along = cos * cos * s11[e] + sin * sin * s22[e] + 2 * sin * cos * s12[e];
      const shear = sin * cos * (s22[e] - s11[e]) + (cos * cos - sin * sin) * s12[e];
      return measure(along, s11[e] + s22[e] - along, hand * shear);
    });
  }

  /** @param {string} name @param {Quantity["range"]} range @param {Parameters<typeof on>[2]} measure */
  function stress(name, range, measure) {
    const note = isDeck ? DECK_AXES : range === "signed" ? PLATE_AXES : "";

    /** @param {number} side @returns {Surface["of"]} */
    const faces = (side) => (state) => {
      const front = on(state, side, measure);
      return { atNodes: false, front, back: side === 0 ? front : on(state, -side, measure) };
    };
    const surfaces = [{ name: "Mid-surface", note, of: faces(0) }, { name: "The face in view", note: `${ON_FACE} ${note}`, of: faces(1) }];
    return { name, unit: isDeck ? "" : "MPa", range, surfaces: hasBending ? surfaces : surfaces.slice(0, 1) };
  }

  return [
    stress("Von Mises stress", "positive", (s11, s22, s12) => Math.sqrt(s11 * s11 - s11 * s22 + s22 * s22 + 3 * s12 * s12)),
    stress("Stress σ11", "signed", (s11) => s11),
    stress("Stress σ22", "signed", (_, s22) => s22),
    stress("Shear stress σ12", "signed", (_, __, s12) => s12),
  ];
}
