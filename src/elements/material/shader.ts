/**
 * Shades one layer: five layers of eight maps are more textures than one pass may read. The formulas are set out in
 * docs/material.md, under the letters given in the comments here.
 */
export const MATERIAL_SHADER = /* glsl */ `#version 300 es
  precision highp float;
  precision highp sampler2D;

  const int MAX_LIGHTS = 8;

  uniform sampler2D baseMap;
  uniform sampler2D reflectionsMap;
  uniform sampler2D normalMap;
  uniform sampler2D shininessMap;
  uniform sampler2D brushMap;
  uniform sampler2D brushIntensityMap;
  uniform sampler2D depthMap;
  uniform sampler2D heightMap;

  uniform vec3 viewer; // e
  uniform float aspect; // A
  uniform vec2 mapScale;
  uniform float depthIntensity;
  uniform float heightIntensity;
  uniform bool normalizesNormal;
  uniform bool isLit;
  uniform float exposure;
  uniform int lightCount;
  uniform vec3 lightDirections[MAX_LIGHTS]; // l
  uniform vec3 lightColors[MAX_LIGHTS]; // C

  in vec2 pixel;
  out vec4 color;

  vec3 unit(vec3 vector) {
    return length(vector) > 1e-6 ? normalize(vector) : vec3(0);
  }

  // uv
  vec2 placeInMaps(vec2 offCentre) {
    vec2 slant = (viewer.xy - offCentre) / viewer.z * vec2(1, -1); // p
    vec2 uv = 0.5 + 0.5 * pixel * mapScale;
    uv -= slant * depthIntensity * texture(depthMap, uv).r;
    uv += slant * heightIntensity * texture(heightMap, uv).r;
    return uv;
  }

  // n
  vec3 normalAt(vec2 uv) {
    vec3 normal = texture(normalMap, uv).rgb * 2.0 - 1.0;
    normal *= step(0.01, abs(normal));
    return normalizesNormal ? unit(normal) : normal;
  }

  // t
  vec3 grainAt(vec2 uv) {
    return texture(brushIntensityMap, uv).r * (texture(brushMap, uv).rgb * 255.0 - 128.0) / 127.5;
  }

  vec3 lit(vec3 base, vec2 uv, vec2 offCentre) {
    vec3 normal = normalAt(uv);
    vec3 curvedNormal = unit(normal.z * unit(vec3(offCentre, 1)) + vec3(normal.xy, 0)); // m
    vec3 grain = grainAt(uv);
    float tightness = 20.0 + 1e4 * texture(shininessMap, uv).r;

    vec3 diffuse = vec3(0); // D
    vec3 specular = vec3(0); // S
    for (int light = 0; light < lightCount; light++) {
      vec3 halfway = unit(lightDirections[light] + vec3(0, 0, 1)); // h
      float alongGrain = 100.0 * dot(halfway - curvedNormal, grain);
      float streak = max(0.0, 1.0 - alongGrain * alongGrain); // g
      diffuse += lightColors[light] * max(0.0, dot(normal, lightDirections[light]));
      specular += lightColors[light] * pow(streak * max(0.0, dot(curvedNormal, halfway)), tightness);
    }
    return base * diffuse + texture(reflectionsMap, uv).rgb * specular;
  }

  void main() {
    vec2 offCentre = 0.1 * pixel * vec2(aspect, 1); // o
    vec2 uv = placeInMaps(offCentre);
    vec3 shade = texture(baseMap, uv).rgb;
    if (isLit) {
      shade = lit(shade, uv, offCentre);
    }
    color = vec4(exposure * shade, 1);
  }
`;
