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
 * @typedef {{ isDeck: boolean, length: string, series: Series[] }} Scene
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
   * @type {{ isDeck: boolean, block: string,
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
  return { isDeck: written.isDeck, length: written.isDeck ? "" : "mm", series };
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

  // In a deck that only bends, the membrane stresses are no more than rounding.
  const stresses = stressesOf(series.mesh, scene.isDeck, state.has("bending_s11"));
  const others = scene.isDeck ? [...motions, ...stresses] : [...stresses, ...motions];
  const hasYielded = largestOf(state.field("plastic_strain")) > 0;
  return hasYielded ? [plasticStrain(), ...others] : [...others, plasticStrain()];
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
