// These run once for each photo, from texture to texture. In all of them, the first row is the top of the picture.

/** Turns an image upright and shrinks it. Four filtered samples average up to four texels each way. */
export const UPRIGHT_SHADER = /* glsl */ `#version 300 es
  precision highp float;

  uniform sampler2D image;
  uniform mat2 orientation;
  // How far from a pixel's centre its samples lie, as a share of the upright image.
  uniform vec2 spread;

  in vec2 pixel;
  out vec4 color;

  vec4 sampleAt(float x, float y) {
    vec2 upright = 0.5 * pixel + spread * vec2(x, y);
    return texture(image, 0.5 + upright * orientation);
  }

  void main() {
    color = (sampleAt(-1.0, -1.0) + sampleAt(1.0, -1.0) + sampleAt(-1.0, 1.0) + sampleAt(1.0, 1.0)) / 4.0;
  }
`;

/**
 * Converts a map to nearness, and turns its soft or blocky edges into cliffs that follow the picture's own outlines. A
 * pixel on an edge goes to the far side only if its colour clearly belongs there: a little background that travels with
 * the subject is hard to see, but a little subject that stays behind is a ghost.
 */
export const SNAP_SHADER = /* glsl */ `#version 300 es
  precision highp float;

  const int REACH = 2;
  // A smaller rise across the neighbourhood is a slope, not an edge.
  const float MIN_EDGE = 0.08;
  // Neighbours within this share of the rise from its top or bottom show what that side looks like.
  const float SIDE = 0.15;

  uniform sampler2D map;
  uniform sampler2D picture;
  uniform bool isBlackNear;
  uniform float distanceRatio;
  // The distance between neighbours, as a share of the picture.
  uniform vec2 spacing;

  in vec2 pixel;
  out vec4 color;

  float nearnessAt(vec2 place) {
    float grey = textureLod(map, place, 0.0).r;
    float farness = isBlackNear ? grey : 1.0 - grey;
    return (1.0 - farness) / (1.0 + farness * (distanceRatio - 1.0));
  }

  // A small map is true only at the centres of its texels.
  vec2 neighbour(vec2 place, int column, int row) {
    vec2 size = vec2(textureSize(map, 0));
    return (floor((place + spacing * vec2(column, row)) * size) + 0.5) / size;
  }

  float snapped(vec2 place, float own, float farthest, float nearest) {
    vec4 ownColor = texture(picture, place);
    float rise = nearest - farthest;
    float unlikeFar = 2.0;
    float unlikeNear = 2.0;
    for (int row = -REACH; row <= REACH; row++) {
      for (int column = -REACH; column <= REACH; column++) {
        vec2 other = neighbour(place, column, row);
        float level = (nearnessAt(other) - farthest) / rise;
        float difference = distance(textureLod(picture, other, 0.0), ownColor);
        if (level < SIDE) unlikeFar = min(unlikeFar, difference);
        if (level > 1.0 - SIDE) unlikeNear = min(unlikeNear, difference);
      }
    }
    float ownLevel = (own - farthest) / rise;
    bool looksFar = 2.0 * unlikeFar + 0.04 < unlikeNear;
    bool looksNear = 2.0 * unlikeNear + 0.04 < unlikeFar;
    if (ownLevel > 1.0 - SIDE) return own;
    if (ownLevel < SIDE) return looksNear ? nearest : farthest;
    return looksFar ? farthest : nearest;
  }

  void main() {
    vec2 place = 0.5 + 0.5 * pixel;
    float own = nearnessAt(place);
    float farthest = own;
    float nearest = own;
    for (int row = -REACH; row <= REACH; row += REACH) {
      for (int column = -REACH; column <= REACH; column += REACH) {
        float other = nearnessAt(neighbour(place, column, row));
        farthest = min(farthest, other);
        nearest = max(nearest, other);
      }
    }
    bool isEdge = nearest - farthest > MIN_EDGE;
    color = vec4(isEdge ? snapped(place, own, farthest, nearest) : own);
  }
`;

/** Grows near things by a rim, so that the blended pixels of their outlines travel with them. */
export const GROW_SHADER = /* glsl */ `#version 300 es
  precision highp float;

  const float RIM_TEXELS = 3.0;
  const int DIRECTIONS = 12;

  uniform sampler2D map;

  in vec2 pixel;
  out vec4 color;

  void main() {
    vec2 place = 0.5 + 0.5 * pixel;
    vec2 rim = RIM_TEXELS / vec2(textureSize(map, 0));
    float nearest = texture(map, place).r;
    for (int index = 0; index < DIRECTIONS; index++) {
      float angle = radians(360.0) * float(index) / float(DIRECTIONS);
      vec2 outward = rim * vec2(cos(angle), sin(angle));
      nearest = max(nearest, textureLod(map, place + outward, 0.0).r);
      nearest = max(nearest, textureLod(map, place + 0.5 * outward, 0.0).r);
    }
    color = vec4(nearest);
  }
`;
