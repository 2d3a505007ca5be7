// Draws the elements of a mesh by WebGL, in bands of colour and with their edges.
/* exported Painter */

const MOST_BANDS = 11;
const BEAM_STROKES = [[0, 0], [1, 0], [-1, 0], [0, 1], [0, -1], [2, 0], [-2, 0], [0, 2], [0, -2]];
const BEAM_OUTLINE = 0.4;

const VERTEX_SHADER = `#version 300 es
in vec3 place;
in vec2 corner, faces;
uniform mat3 turning;
uniform vec3 centre, stretch, shift;
out vec3 seen;
out vec2 within, values;
void main() {
  seen = (place - centre) * turning;
  within = corner;
  values = faces;
  gl_Position = vec4(stretch * seen + shift, 1);
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
in vec3 seen;
in vec2 within, values;
uniform float edges, beamLight;
uniform vec3 colours[${MOST_BANDS}];
out vec4 colour;
void main() {
  vec3 band = colours[clamp(int(gl_FrontFacing ? values.x : values.y), 0, ${MOST_BANDS - 1})];

  // The light is soft, so that a colour can still be found in the legend. Edges fade as their elements get small.
  vec3 normal = normalize(cross(dFdx(seen), dFdy(seen)));
  float light = 0.7 + 0.3 * abs(dot(normal, vec3(-0.45, 0.15, 0.88)));
  vec2 pixel = fwidth(within);
  vec2 toEdge = min(within, 1.0 - within) / pixel;
  float edge = (1.0 - smoothstep(0.0, 0.9, min(toEdge.x, toEdge.y))) * smoothstep(2.0, 9.0, 1.0 / max(pixel.x, pixel.y));
  colour = vec4(band * (beamLight > 0.0 ? beamLight : light * (1.0 - 0.45 * edges * edge)), 1);
}`;

class Painter {
  /** @type {number[]} */
  elements = [];

  /** @type {Int32Array} */
  corners = new Int32Array();

  /** @type {Bands} */
  bands = { limits: [], colours: [], place: () => 0 };
  shellIndices = 0;
  beamIndices = 0;

  /** @param {WebGL2RenderingContext} gl */
  constructor(gl) {
    this.gl = gl;
    this.program = twgl.createProgramInfo(gl, [VERTEX_SHADER, FRAGMENT_SHADER]);
    this.buffers = twgl.createBufferInfoFromArrays(gl, {
      place: { numComponents: 3, data: new Float32Array(3) },
      corner: { numComponents: 2, data: new Float32Array(2) },
      faces: { numComponents: 2, data: new Float32Array(2) },
      indices: new Uint32Array(1),
    });
  }

  /**
   * Each element has four vertices of its own, since its values differ from its neighbours'.
   * @param {Mesh} mesh @param {number[]} elements
   */
  choose(mesh, elements) {
    const CORNERS = [0, 0, 1, 0, 1, 1, 0, 1];
    this.elements = elements;
    this.corners = mesh.corners;
    this.fill("corner", new Float32Array(8 * elements.length).map((_, i) => CORNERS[i % 8]));

    /** @param {number} element */
    const isBeam = (element) => mesh.corners[4 * element] === mesh.corners[4 * element + 3];
    const shells = elements.flatMap((element, k) => (isBeam(element) ? [] : [0, 1, 2, 0, 2, 3].map((corner) => 4 * k + corner)));
    const beams = elements.flatMap((element, k) => (isBeam(element) ? [4 * k, 4 * k + 1] : []));
    this.shellIndices = shells.length;
    this.beamIndices = beams.length;
    this.gl.bindBuffer(this.gl.ELEMENT_ARRAY_BUFFER, this.buffers.indices ?? null);
    this.gl.bufferData(this.gl.ELEMENT_ARRAY_BUFFER, new Uint32Array(shells.concat(beams)), this.gl.STATIC_DRAW);
  }

  /** @param {Float32Array} points Three numbers a node. */
  place(points) {
    this.fill("place", new Float32Array(12 * this.elements.length).map((_, i) => points[3 * this.nodeOf(i / 3) + (i % 3)]));
  }

  /** @param {Values} values @param {Bands} bands */
  colour({ atNodes, front, back }, bands) {
    const faces = [front.map(bands.place), back.map(bands.place)];
    this.bands = bands;
    this.fill("faces", new Float32Array(8 * this.elements.length).map(
      (_, i) => faces[i % 2][atNodes ? this.nodeOf(i / 2) : this.elements[Math.floor(i / 8)]]));
  }

  /** The size is in the page's pixels. @param {Camera} camera @param {number} width @param {number} height @param {boolean} edges */
  draw(camera, width, height, edges) {
    // A magnified shape may reach far beyond the structure.
    const DEPTH = 8;
    const { gl, bands } = this;
    const slots = Array.from({ length: MOST_BANDS }, (_, k) => Math.min(k, bands.limits.length));

    /** @param {number} x @param {number} y */
    const shifted = (x, y) => [(2 * (camera.shift[0] + x)) / width, (2 * (camera.shift[1] + y)) / height, 0];

    /** @param {string} hex */
    const channels = (hex) => [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16) / 255);
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clearColor(1, 1, 1, 1);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.enable(gl.DEPTH_TEST);
    gl.useProgram(this.program.program);
    twgl.setBuffersAndAttributes(gl, this.program, this.buffers);
    twgl.setUniforms(this.program, {
      turning: camera.axes().flat(),
      centre: camera.centre,
      stretch: [(2 * camera.zoom) / width, (2 * camera.zoom) / height, -1 / (DEPTH * camera.radius)],
      shift: shifted(0, 0),
      colours: slots.flatMap((k) => channels(bands.colours[k])),
      edges: Number(edges),
      beamLight: 0,
    });
    twgl.drawBufferInfo(gl, this.buffers, gl.TRIANGLES, this.shellIndices);

    // A line is one pixel wide, so a beam is drawn as several, with dark ones outside.
    for (const [x, y] of this.beamIndices > 0 ? BEAM_STROKES : []) {
      twgl.setUniforms(this.program, { shift: shifted(x, y), beamLight: Math.hypot(x, y) > 1 ? BEAM_OUTLINE : 1 });
      twgl.drawBufferInfo(gl, this.buffers, gl.LINES, this.beamIndices, Uint32Array.BYTES_PER_ELEMENT * this.shellIndices);
    }
  }

  /** @param {number} vertex Any fraction is dropped. */
  nodeOf(vertex) {
    return this.corners[4 * this.elements[Math.floor(vertex / 4)] + (Math.floor(vertex) % 4)];
  }

  /** @param {string} name @param {Float32Array} data */
  fill(name, data) {
    const attribute = this.buffers.attribs?.[name];
    if (attribute) {
      twgl.setAttribInfoBufferFromArray(this.gl, attribute, data);
    }
  }
}
