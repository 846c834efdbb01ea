/**
 * Draws a photo from another point of view. Each pixel could show any point along a line in the picture, one for each
 * nearness. The line is followed from the nearest to the farthest, until the map says that the point there is that near.
 * Places are shares of the picture, from its top left corner.
 */
export const PHOTO_SHADER = /* glsl */ `#version 300 es
  precision highp float;

  // Less than the rim by which the map was grown, so that no step can skip a part of the subject.
  const float TEXELS_PER_STEP = 2.0;
  const float MAX_STEPS = 128.0;
  const int REFINEMENTS = 4;
  // The width of the band that stretches at an edge, as a multiple of the shift.
  const float EDGE_BAND = 3.0;

  // A point may fill a gap if it is within this share of the way from the background to what hides it.
  const float BACKGROUND_SHARE = 0.35;
  const float MIN_TOLERANCE = 0.05;
  // How far beyond an outline the fill is taken, as a share of how deep the gap is, and the depths at which that begins
  // and halves.
  const float FILL_PACE = 0.8;
  const float FILL_ONSET_TEXELS = 24.0;
  const float FILL_FADE_TEXELS = 40.0;
  // Skies, horizons and floors change from top to bottom, so a fill looks sideways first, and is blurred sideways most.
  const vec2 FILL_BLUR = vec2(0.8, 0.6);
  const float SIDE_TRUST = 30.0;
  const float SIDE_ONSET_TEXELS = 40.0;
  const float SIDE_REACH = 0.2;
  const float SIDE_STRIDES = 10.0;
  const float LAST_RESORT = 1e-6;
  const float PATCH_SAMPLES = 8.0;
  const float GOLDEN_ANGLE = 2.4;

  uniform sampler2D picture;
  uniform sampler2D map;
  // The place at the centre of the canvas, and the share of the picture that the canvas spans.
  uniform vec2 centre;
  uniform vec2 span;
  // How far the nearest point has moved relative to the farthest.
  uniform vec2 travel;
  uniform float focus;
  uniform float mipLevel;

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

  // Neighbouring pixels may show points far apart, which must not count as the picture shrinking.
  vec4 colorAt(vec2 point) {
    return textureLod(picture, point, mipLevel);
  }

  // Some colour, and how much it counts.
  struct Guess {
    vec4 color;
    float weight;
  };

  // The background near a point, averaged, or a ragged outline would leave streaks. Nothing nearer than the limit counts.
  Guess patchAt(vec2 middle, vec2 radius, float limit) {
    vec4 sum = vec4(0);
    float count = 0.0;
    for (float index = 0.5; index < PATCH_SAMPLES; index++) {
      vec2 onSpiral = sqrt(index / PATCH_SAMPLES) * vec2(cos(index * GOLDEN_ANGLE), sin(index * GOLDEN_ANGLE));
      vec2 point = middle + radius * onSpiral;
      if (nearnessAt(point) > limit) continue;
      sum += colorAt(point);
      count++;
    }
    return Guess(sum / max(count, 1.0), count / PATCH_SAMPLES);
  }

  // The background where it comes out at some offset from a hidden point. It is mirrored, which keeps its texture.
  Guess beyond(vec2 hidden, vec2 offset, float limit, float trust) {
    vec2 mapSize = vec2(textureSize(map, 0));
    float texels = length(offset * mapSize);
    // In a narrow gap, a blurred outline would mirror into a line. In a wide one, the far texture would not fit.
    float mirroredShare = FILL_PACE * smoothstep(0.0, FILL_ONSET_TEXELS, texels) / (1.0 + texels / FILL_FADE_TEXELS);
    vec2 radius = mirroredShare * texels * FILL_BLUR / mapSize;
    Guess guess = patchAt(hidden + (1.0 + mirroredShare) * offset, radius, limit);
    guess.weight *= trust / (1.0 + texels * texels);
    return guess;
  }

  // Looks for the background to one side of a hidden point, in ever longer strides.
  Guess beside(vec2 hidden, float side, float limit, float trust) {
    float inside = 0.0;
    for (float stride = 1.0; stride <= SIDE_STRIDES; stride++) {
      float outside = side * SIDE_REACH * pow(stride / SIDE_STRIDES, 2.0);
      if (nearnessAt(hidden + vec2(outside, 0)) > limit) {
        inside = outside;
        continue;
      }
      for (int refinement = 0; refinement < REFINEMENTS; refinement++) {
        float middle = 0.5 * (inside + outside);
        if (nearnessAt(hidden + vec2(middle, 0)) > limit) inside = middle;
        else outside = middle;
      }
      // The trust dies away, so that there is no seam where the search gives up.
      return beyond(hidden, vec2(outside, 0), limit, trust * (1.0 - abs(outside) / SIDE_REACH));
    }
    return Guess(vec4(0), 0.0);
  }

  // What was hidden is unknown. It is guessed from the background at the foot of the cliff, and to the left and right.
  vec4 fillFor(vec2 place, vec2 cliff, vec2 oneTexel) {
    vec2 foot = cliff - 1.5 * oneTexel;
    // A line that grazes the cliff is still on it after a texel or two.
    float background = min(nearnessAt(foot), nearnessAt(cliff - 5.0 * oneTexel));
    vec2 hidden = sourceOf(place, background);
    float limit = background + max(BACKGROUND_SHARE * (nearnessAt(hidden) - background), MIN_TOLERANCE);

    // Where the gap begins, only the foot continues the true background without a seam.
    float intoGap = length((hidden - cliff) * vec2(textureSize(map, 0)));
    float sideTrust = SIDE_TRUST * pow(smoothstep(0.0, SIDE_ONSET_TEXELS, intoGap), 2.0);
    Guess atFoot = beyond(hidden, foot - hidden, limit, 1.0);
    Guess left = beside(hidden, -1.0, limit, sideTrust);
    Guess right = beside(hidden, 1.0, limit, sideTrust);
    vec4 sum = atFoot.weight * atFoot.color + left.weight * left.color + right.weight * right.color;
    return (sum + LAST_RESORT * colorAt(foot)) / (atFoot.weight + left.weight + right.weight + LAST_RESORT);
  }

  vec4 seenAt(vec2 place) {
    float travelTexels = length(travel * vec2(textureSize(map, 0)));
    if (travelTexels < TEXELS_PER_STEP) return colorAt(sourceOf(place, nearnessAt(place)));
    vec2 oneTexel = travel / travelTexels;
    float steps = min(ceil(travelTexels / TEXELS_PER_STEP), MAX_STEPS);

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
        if (!isCliff) return colorAt(point);
        cliff = point;
      }
      wasUnder = isUnder;
    }
    return fillFor(place, cliff, oneTexel);
  }

  void main() {
    vec2 place = centre + 0.5 * span * pixel * vec2(1, -1);
    bool isInPicture = place == clamp(place, 0.0, 1.0);
    color = isInPicture ? seenAt(place) : vec4(0);
  }
`;
