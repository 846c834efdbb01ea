// The formulas are set out in docs/material.md, under the same letters.

/** As many as the shader's `vectors` has room for. */
export const MOST_LIGHTS = 8;

/** One triangle that covers the viewport, so that no buffer is needed. */
export const VERTEX_SHADER = /* glsl */ `#version 300 es
  out vec2 pixel;
  void main() {
    pixel = vec2(gl_VertexID & 1, gl_VertexID / 2) * 4. - 1.;
    gl_Position = vec4(pixel, 0, 1);
  }
`;

/** Shades one layer. Five layers of eight maps are more textures than one pass may read. */
export const FRAGMENT_SHADER = /* glsl */ `#version 300 es
  precision highp float;
  // In the order of MAP_NAMES.
  uniform highp sampler2D maps[8];
  // 0: e
  // 1: scale of u, scale of v, A
  // 2: DepthIntensity, HeightIntensity, whether to normalise n
  // 3: exposure, whether it is lit, the number of lights
  // then l and C of each light
  uniform vec3 vectors[20];
  in vec2 pixel;
  out vec4 color;

  vec3 unit(vec3 v) {
    return length(v) > 1e-6 ? normalize(v) : vec3(0);
  }

  void main() {
    vec2 uv = .5 + .5 * pixel * vectors[1].xy, o = .1 * pixel * vec2(vectors[1].z, 1), p = (vectors[0].xy - o) / vectors[0].z * vec2(1, -1);
    uv -= p * vectors[2].x * texture(maps[6], uv).r;
    uv += p * vectors[2].y * texture(maps[7], uv).r;
    vec3 sum = texture(maps[0], uv).rgb;
    if (vectors[3].y > 0.) {
      vec3 n = texture(maps[2], uv).rgb * 2. - 1.;
      n *= step(.01, abs(n));
      if (vectors[2].z > 0.) n = unit(n);
      vec3 m = unit(n.z * unit(vec3(o, 1)) + vec3(n.xy, 0)),
        t = texture(maps[5], uv).r * (texture(maps[4], uv).rgb * 255. - 128.) / 127.5,
        D = vec3(0),
        S = vec3(0);
      float power = 20. + 1e4 * texture(maps[3], uv).r;
      for (int i = 0; i < int(vectors[3].z); i++) {
        vec3 l = vectors[4 + 2 * i], C = vectors[5 + 2 * i], h = unit(l + vec3(0, 0, 1));
        float across = 100. * dot(h - m, t);
        D += C * max(0., dot(n, l));
        S += C * pow(max(0., 1. - across * across) * max(0., dot(m, h)), power);
      }
      sum = sum * D + texture(maps[1], uv).rgb * S;
    }
    color = vec4(vectors[3].x * sum, 1);
  }
`;
