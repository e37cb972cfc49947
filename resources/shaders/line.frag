#version 330 core

flat in vec4 colour;
in vec4 shape;      // in pixels: across the line, along it, its length, half its width
flat in vec4 extra; // x: a dash; y: the gap after it, or 0

out vec4 fragment;

uniform float pixelRatio;

float coverAt(float depthInside) {
    return clamp(depthInside * pixelRatio + 0.5, 0.0, 1.0);
}

void main() {
    float pastEnd = max(max(-shape.y, shape.y - shape.z), 0.0);
    float cover = coverAt(shape.w - length(vec2(shape.x, pastEnd)));
    if (extra.y > 0.0) {
        float period = extra.x + extra.y;
        float fromDashMiddle = abs(mod(shape.y + 0.5 * extra.y, period) - 0.5 * period);
        cover *= coverAt(0.5 * extra.x - fromDashMiddle);
    }
    fragment = cover * colour;
}
