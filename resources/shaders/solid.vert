#version 330 core

// Places are taken from a point near the camera's target, in units near its reach, so that floats are enough.
in vec3 position;
in vec3 vertexNormal;
in vec4 vertexColour;
in vec4 vertexExtra;

out vec3 place; // in the camera's frame: right, up and depth
out vec3 normal;
flat out vec4 colour;
flat out vec3 extra;
out float level;

uniform vec3 eye;
uniform vec3 cameraRight;
uniform vec3 cameraUp;
uniform vec3 cameraAhead;
uniform vec3 lens; // xy: the focal length over half the view's size; z: the least depth
uniform vec3 parallel; // zero in perspective. Otherwise the eye is the target, and lens.xy is a plain scale

void main() {
    mat3 toCamera = transpose(mat3(cameraRight, cameraUp, cameraAhead));
    place = toCamera * (position - eye);
    normal = toCamera * vertexNormal;
    colour = vertexColour;
    extra = vertexExtra.xyz;
    level = vertexExtra.w;
    // Nothing is too far to be drawn.
    vec2 depth = parallel.x > 0.0 ? vec2(0.0, 1.0) : vec2(0.999 * place.z - 2.0 * lens.z, place.z);
    gl_Position = vec4(lens.xy * place.xy, depth);
}
