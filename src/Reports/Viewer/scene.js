// What Scene.cs has written, and the fields that follow from it.
/* exported readScene, quantitiesOf, largestOf */

/**
 * @typedef {object} Mesh
 * @property {Float32Array} coordinates Three a node.
 * @property {Int32Array} corners Four an element. A triangle repeats its last, and a beam both of its ends.
 * @property {Int32Array} parts
 * @property {string[]} partNames
 *
 * @typedef {object} State
 * @property {string} label
 * @property {(name: string) => boolean} has
 * @property {(name: string) => Float32Array} field Three numbers a node for the displacement, else one an element.
 *
 * @typedef {{ name: string, kind: "path" | "modes" | "imperfection", mesh: Mesh, first: number, states: State[] }} Series
 * @typedef {{ length: string, stress: string, series: Series[] }} Scene
 *
 * @typedef {object} Values
 * @property {boolean} atNodes
 * @property {Float32Array} front On the face that an element's normal leaves.
 * @property {Float32Array} back
 *
 * @typedef {{ name: string, note?: string, of: (state: State) => Values }} Surface
 * @typedef {{ name: string, unit: string, range: "strain" | "positive" | "signed", surfaces: Surface[] }} Quantity
 */

/** @param {string} json @returns {Promise<Scene>} */
async function readScene(json) {
  /**
   * @type {{ length: string, stress: string, block: string,
   *   meshes: { nodes: number, elements: number, partNames: string[], coordinates: number, corners: number, parts: number }[],
   *   series: (Omit<Series, "mesh" | "states"> &
   *     { mesh: number, states: { label: string, fields: Record<string, [number, number]> }[] })[] }}
   */
  const written = JSON.parse(json);
  const packed = new Blob([Uint8Array.from(atob(written.block), (letter) => letter.charCodeAt(0))]);
  const block = await new Response(packed.stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
  const meshes = written.meshes.map((mesh) => ({
    coordinates: new Float32Array(block, mesh.coordinates, 3 * mesh.nodes),
    corners: new Int32Array(block, mesh.corners, 4 * mesh.elements),
    parts: new Int32Array(block, mesh.parts, mesh.elements),
    partNames: mesh.partNames,
  }));
  const series = written.series.map((each) => {
    const mesh = meshes[each.mesh];
    /** @type {State[]} */
    const states = each.states.map(({ label, fields }) => ({
      label,
      has: (name) => name in fields,
      field(name) {
        const [start, unit] = fields[name];
        const count = name === "displacement" ? mesh.coordinates.length : mesh.parts.length;
        return new Float32Array(new Int16Array(block, start, count)).map((units) => units * unit);
      },
    }));
    return { ...each, mesh, states };
  });
  return { length: written.length, stress: written.stress, series };
}

/** @param {Float32Array} values */
function largestOf(values) {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** What can be shown of a series; the first is shown at first. @param {Scene} scene @param {Series} series */
function quantitiesOf(scene, series) {
  const state = series.states[series.first];
  const motions = motionsOf(series.kind === "modes" ? "" : scene.length, series.kind === "path" ? "Displacement" : "Deviation");
  if (!state.has("membrane_s11")) {
    return motions;
  }

  const stresses = stressesOf(scene.stress, state.has("bending_s11"));
  const hasYielded = largestOf(state.field("plastic_strain")) > 0;
  return hasYielded ? [plasticStrain(), ...stresses, ...motions] : [...stresses, plasticStrain(), ...motions];
}

/** @returns {Quantity} */
function plasticStrain() {
  /** @param {string} name @param {string} field @returns {Surface} */
  const surface = (name, field) => ({
    name,
    of(state) {
      const percent = state.field(field).map((strain) => 100 * strain);
      return { atNodes: false, front: percent, back: percent };
    },
  });
  const surfaces = [surface("Largest through the thickness", "plastic_strain"), surface("Mid-surface", "mid_plastic_strain")];
  return { name: "Plastic strain", unit: "%", range: "strain", surfaces };
}

/** @param {string} unit @param {boolean} hasBending @returns {Quantity[]} */
function stressesOf(unit, hasBending) {
  const note = "Membrane stress and 6 M / t². Where the plate has yielded, that is more than the stress on its face.";

  /** @param {string} name @param {Quantity["range"]} range @param {(s11: number, s22: number, s12: number) => number} measure */
  function stress(name, range, measure) {
    /** @param {State} state @param {number} side */
    function on(state, side) {
      const [s11, s22, s12] = ["s11", "s22", "s12"].map((component) => {
        const membrane = state.field("membrane_" + component);
        return side === 0 ? membrane : state.field("bending_" + component).map((bending, e) => membrane[e] + side * bending);
      });
      return s11.map((first, e) => measure(first, s22[e], s12[e]));
    }

    /** @type {Surface[]} */
    const surfaces = [
      { name: "Mid-surface", of: (state) => ({ atNodes: false, front: on(state, 0), back: on(state, 0) }) },
      { name: "The face in view", note, of: (state) => ({ atNodes: false, front: on(state, 1), back: on(state, -1) }) },
    ];
    return { name, unit, range, surfaces: hasBending ? surfaces : surfaces.slice(0, 1) };
  }

  return [
    stress("Von Mises stress", "positive", (s11, s22, s12) => Math.sqrt(s11 * s11 - s11 * s22 + s22 * s22 + 3 * s12 * s12)),
    stress("Stress σ11", "signed", (s11) => s11),
    stress("Stress σ22", "signed", (_, s22) => s22),
    stress("Shear stress σ12", "signed", (_, __, s12) => s12),
  ];
}

/** @param {string} unit @param {string} word @returns {Quantity[]} */
function motionsOf(unit, word) {
  /** @param {string} name @param {Quantity["range"]} range @param {(x: number, y: number, z: number) => number} measure */
  function motion(name, range, measure) {
    /** @param {State} state @returns {Values} */
    function of(state) {
      const moves = state.field("displacement");
      const values = new Float32Array(moves.length / 3).map((_, n) => measure(moves[3 * n], moves[3 * n + 1], moves[3 * n + 2]));
      return { atNodes: true, front: values, back: values };
    }

    return { name, unit, range, surfaces: [{ name: "At the nodes", of }] };
  }

  return [
    motion(word, "positive", Math.hypot),
    motion(word + " along x", "signed", (x) => x),
    motion(word + " along y", "signed", (_, y) => y),
    motion(word + " along z", "signed", (_, __, z) => z),
  ];
}
