/**
 * Draws a photo from another point of view, by ray marching. Each pixel could show any point along a line in the
 * picture, one for each nearness. The line is followed from the nearest to the farthest, until the map says that the
 * point there is that near. Positions are fractions of the picture, from its top left corner.
 */
export const PHOTO_SHADER = /* glsl */ `#version 300 es
  precision highp float;

  // Less than the rim by which the map was grown, so that no step can skip a part of the subject.
  const float TEXELS_PER_STEP = 2.0;
  const float MAX_STEPS = 128.0;
  const int REFINEMENTS = 4;
  // The width of the band that stretches at a border of the picture, as a multiple of the shift.
  const float BORDER_BAND = 3.0;
  // Between these opacities, a point of the rim goes from being dropped to moving with the subject.
  const vec2 SUBJECT_OPACITY = vec2(0.08, 0.55);
  // Even this much of the subject would show as a faint outline, if it were left behind.
  const float TRACE_OPACITY = 0.02;
  // Differences of nearness under this are within one surface.
  const float LOW_RISE = 0.12;
  // How far into a gap mirrored texture reaches, as a fraction of the picture.
  const float MIRROR_DEPTH = 0.018;

  uniform sampler2D picture;
  // Nearness and opacity.
  uniform sampler2D surface;
  // The guess at what lies behind near things: its colour, and its nearness.
  uniform sampler2D background;
  uniform sampler2D backgroundMap;
  // The position at the centre of the canvas, and the fraction of the picture that the canvas spans.
  uniform vec2 centre;
  uniform vec2 span;
  // How far the nearest point has moved relative to the farthest.
  uniform vec2 travel;
  uniform float focus;
  uniform float mipLevel;

  in vec2 pixel;
  out vec4 color;

  float nearnessAt(vec2 point) {
    return textureLod(surface, point, 0.0).r;
  }

  // The transparent outside of a rim borders on opaque background, and the two must not blend.
  float opacityAt(vec2 point) {
    vec2 size = vec2(textureSize(surface, 0));
    float ofTexel = textureLod(surface, (floor(point * size) + 0.5) / size, 0.0).g;
    return fract(ofTexel) == 0.0 ? ofTexel : textureLod(surface, point, 0.0).g;
  }

  // Neighbouring pixels may show points far apart, which must not count as the picture shrinking.
  vec4 colorAt(vec2 point) {
    return textureLod(picture, point, mipLevel);
  }

  // The point that shows at a position, if it is of this nearness. The shift fades toward a border that it would pull
  // into view, so the picture stretches a little there.
  vec2 sourceOf(vec2 position, float nearness) {
    vec2 shift = travel * (nearness - focus);
    vec2 toBorder = mix(1.0 - position, position, step(0.0, shift));
    vec2 intoBand = max(1.0 - toBorder / (BORDER_BAND * abs(shift) + 1e-6), 0.0);
    return position - shift * (1.0 - intoBand * intoBand);
  }

  bool isUnderSurface(vec2 position, float nearness) {
    return nearnessAt(sourceOf(position, nearness)) >= nearness;
  }

  // Where the ray meets the surface, between a nearness above it and one under it.
  float crossing(vec2 position, float above, float under) {
    for (int refinement = 0; refinement < REFINEMENTS; refinement++) {
      float middle = 0.5 * (above + under);
      if (isUnderSurface(position, middle)) under = middle;
      else above = middle;
    }
    return 0.5 * (above + under);
  }

  // The inpainted background, with the texture of the true one mirrored into the start of the gap.
  vec4 guessAt(vec2 hidden, vec2 foot, float nearness) {
    vec2 mirrored = 2.0 * foot - hidden;
    float isBackground = 1.0 - smoothstep(0.5 * LOW_RISE, LOW_RISE, abs(nearnessAt(mirrored) - nearness));
    float weight = isBackground * (1.0 - smoothstep(0.0, MIRROR_DEPTH, distance(hidden, foot)));
    return mix(textureLod(background, hidden, 0.0), colorAt(mirrored), weight);
  }

  // What a ray sees once it has gone behind a point.
  vec4 colorBehind(vec2 position, vec2 point, vec2 oneTexel) {
    float nearness = textureLod(backgroundMap, point, 0.0).r;
    vec2 hidden = sourceOf(position, nearness);
    vec2 foot = point - oneTexel;
    float footNearness = nearnessAt(foot - oneTexel);
    float rise = nearnessAt(point + 2.0 * oneTexel) - footNearness;
    // The background may be that of a higher edge nearby. The foot of a low edge then stretches over the gap.
    float isOther = smoothstep(0.5 * LOW_RISE, LOW_RISE, footNearness - nearness) * floor(opacityAt(point));
    float stretches = isOther * (1.0 - smoothstep(LOW_RISE, 2.0 * LOW_RISE, rise));

    // The outside of the rim is true background, and needs no guess.
    float isCovered = smoothstep(0.0, 0.5 * LOW_RISE, nearnessAt(hidden) - nearness);
    float isSubject = isCovered * smoothstep(0.0, TRACE_OPACITY, opacityAt(hidden));
    return mix(mix(colorAt(hidden), guessAt(hidden, foot, nearness), isSubject), colorAt(foot), stretches);
  }

  vec4 seenAt(vec2 position) {
    float travelTexels = length(travel * vec2(textureSize(surface, 0)));
    if (travelTexels < TEXELS_PER_STEP) return colorAt(sourceOf(position, nearnessAt(position)));
    vec2 oneTexel = travel / travelTexels;
    float steps = min(ceil(travelTexels / TEXELS_PER_STEP), MAX_STEPS);

    vec4 inFront = vec4(0);
    float transmitted = 1.0;
    vec2 point = position;
    bool wasUnder = false;
    for (float done = 0.0; done <= steps; done++) {
      float nearness = 1.0 - done / steps;
      bool isUnder = isUnderSurface(position, nearness);
      if (isUnder && !wasUnder) {
        float hit = crossing(position, min(nearness + 1.0 / steps, 1.0), nearness);
        point = sourceOf(position, hit);
        // A surface that rises faster than the ray falls is the side of something, which the camera never saw. The
        // ray goes on behind it, and may come out again.
        bool isSide = (nearnessAt(point + oneTexel) - hit) * travelTexels > 2.0;
        float opacity = isSide ? 0.0 : opacityAt(point);
        if (opacity > 0.99) return inFront + transmitted * colorAt(point);

        // A blended pixel moves without the background that it was photographed against.
        float isSubject = smoothstep(SUBJECT_OPACITY.x, SUBJECT_OPACITY.y, opacity);
        inFront += transmitted * isSubject * (colorAt(point) - (1.0 - opacity) * textureLod(background, point, 0.0));
        transmitted *= 1.0 - isSubject * opacity;
      }
      wasUnder = isUnder;
    }
    return inFront + transmitted * colorBehind(position, point, oneTexel);
  }

  void main() {
    vec2 position = centre + 0.5 * span * pixel * vec2(1, -1);
    bool isInPicture = position == clamp(position, 0.0, 1.0);
    color = isInPicture ? seenAt(position) : vec4(0);
  }
`;
