/**
 * Draws a photo from another point of view. Each pixel could show any point along a line in the picture, one for each
 * nearness. The line is followed from the nearest to the farthest, until the map says that the point there is that near.
 * Places are shares of the picture, from its top left corner.
 */
export const PHOTO_SHADER = /* glsl */ `#version 300 es
  precision highp float;

  // Less than the rim by which the map was grown, so that no step can skip a part of the subject.
  const float TEXELS_PER_STEP = 2.0;
  const float MOST_STEPS = 128.0;
  const int REFINEMENTS = 4;
  // The width of the band that stretches at an edge, as a multiple of the shift.
  const float EDGE_BAND = 3.0;
  // How much nearer than the background a point may be, and still be used to fill a gap in it.
  const float BACKGROUND_TOLERANCE = 0.12;
  // Mipmaps alone are softer than an <img>.
  const float SHARPENING = 0.6;

  uniform sampler2D picture;
  uniform sampler2D map;
  // The place at the centre of the canvas, and the share of the picture that the canvas spans.
  uniform vec2 centre;
  uniform vec2 span;
  // How far the nearest point has moved relative to the farthest.
  uniform vec2 travel;
  uniform float focus;

  in vec2 pixel;
  out vec4 color;

  float nearnessAt(vec2 place) {
    return textureLod(map, place, 0.0).r;
  }

  // The point that shows at a place, if it is of this nearness. The shift dies away toward an edge that it would pull
  // into view, so the picture stretches a little there.
  vec2 sourceOf(vec2 place, float nearness) {
    vec2 shift = travel * (nearness - focus);
    vec2 toEdge = mix(1.0 - place, place, step(0.0, shift));
    vec2 intoBand = max(1.0 - toEdge / (EDGE_BAND * abs(shift) + 1e-6), 0.0);
    return place - shift * (1.0 - intoBand * intoBand);
  }

  bool isUnderSurface(vec2 place, float nearness) {
    return nearnessAt(sourceOf(place, nearness)) >= nearness;
  }

  // Where the line meets the surface, between a nearness above it and one under it.
  float crossing(vec2 place, float above, float under) {
    for (int refinement = 0; refinement < REFINEMENTS; refinement++) {
      float middle = 0.5 * (above + under);
      if (isUnderSurface(place, middle)) under = middle;
      else above = middle;
    }
    return 0.5 * (above + under);
  }

  // What was hidden is unknown. It is filled with the background beside the cliff, mirrored, which keeps its texture.
  vec2 fillFor(vec2 place, vec2 cliff, vec2 oneTexel) {
    vec2 foot = cliff - 1.5 * oneTexel;
    float background = nearnessAt(foot);
    vec2 hidden = sourceOf(place, background) - cliff;
    for (float share = 1.0; share > 0.2; share *= 0.5) {
      vec2 mirrored = foot - share * hidden;
      if (nearnessAt(mirrored) < background + BACKGROUND_TOLERANCE) return mirrored;
    }
    return foot;
  }

  vec2 visiblePoint(vec2 place) {
    float travelTexels = length(travel * vec2(textureSize(map, 0)));
    if (travelTexels < TEXELS_PER_STEP) return sourceOf(place, nearnessAt(place));
    vec2 oneTexel = travel / travelTexels;
    float steps = min(ceil(travelTexels / TEXELS_PER_STEP), MOST_STEPS);

    vec2 cliff = place;
    bool wasUnder = false;
    for (float done = 0.0; done <= steps; done++) {
      float nearness = 1.0 - done / steps;
      bool isUnder = isUnderSurface(place, nearness);
      if (isUnder && !wasUnder) {
        float met = crossing(place, min(nearness + 1.0 / steps, 1.0), nearness);
        vec2 point = sourceOf(place, met);
        // A surface that rises faster than the line falls is the side of something, which the camera never saw. The
        // line goes on behind it, and may come out again.
        bool isCliff = (nearnessAt(point + oneTexel) - met) * travelTexels > 2.0;
        if (!isCliff) return point;
        cliff = point;
      }
      wasUnder = isUnder;
    }
    return fillFor(place, cliff, oneTexel);
  }

  void main() {
    vec2 place = centre + 0.5 * span * pixel * vec2(1, -1);
    // Neighbouring pixels may show points far apart, which must not count as the picture shrinking.
    vec2 across = SHARPENING * dFdx(place);
    vec2 down = SHARPENING * dFdy(place);
    bool isInPicture = place == clamp(place, 0.0, 1.0);
    color = isInPicture ? textureGrad(picture, visiblePoint(place), across, down) : vec4(0);
  }
`;
