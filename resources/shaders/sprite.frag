#version 330 core

flat in vec4 colour; // the opacity, four times
in vec4 shape;       // xy: the pixel of the atlas

out vec4 fragment;

uniform sampler2D atlas;

void main() {
    vec4 texel = texture(atlas, shape.xy / vec2(textureSize(atlas, 0)));
    fragment = colour * vec4(texel.rgb * texel.a, texel.a);
}
