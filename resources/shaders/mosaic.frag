#version 330 core

in vec4 shape; // xy: the pixel of the image

out vec4 fragment;

uniform sampler2D mosaic;

void main() {
    fragment = texelFetch(mosaic, ivec2(shape.xy), 0).bgra;
}
