#version 330 core

flat in vec4 colour;
in vec4 shape;      // xy: offset from the glow's centre, in its radii; z: hatch lines passed; w: their spacing, or 0
flat in vec4 extra; // the colour at the glow's edge

out vec4 fragment;

uniform float pixelRatio;

void main() {
    float toHatchLine = abs(fract(shape.z + 0.5) - 0.5) * shape.w;
    float cover = clamp((0.5 - toHatchLine) * pixelRatio + 0.5, 0.0, 1.0);
    fragment = cover * mix(colour, extra, min(dot(shape.xy, shape.xy), 1.0));
}
