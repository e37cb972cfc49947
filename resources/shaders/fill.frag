#version 330 core

flat in vec4 colour;
in vec4 shape;      // xy: offset from the glow's centre, in its radii; z: hatch lines passed; w: their spacing, or 0
flat in vec4 extra; // the colour at the glow's edge, or on a hatch line

out vec4 fragment;

uniform float pixelRatio;

void main() {
    float toHatchLine = abs(fract(shape.z + 0.5) - 0.5) * shape.w;
    float onHatchLine = sign(shape.w) * ((0.5 - toHatchLine) * pixelRatio + 0.5);
    fragment = mix(colour, extra, clamp(onHatchLine + dot(shape.xy, shape.xy), 0.0, 1.0));
}
