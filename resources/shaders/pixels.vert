#version 330 core

// The drawing arrives in pixels. It was projected in doubles, since floats run out near 1e-4 rad.
in vec2 position;
in vec4 vertexColour;
in vec4 vertexShape;
in vec4 vertexExtra;

flat out vec4 colour;
out vec4 shape;
flat out vec4 extra;

uniform vec2 viewSize;

void main() {
    colour = vertexColour;
    shape = vertexShape;
    extra = vertexExtra;
    gl_Position = vec4((2.0 * position / viewSize - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
