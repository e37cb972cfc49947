#version 330 core

// figure/space/stage.cpp does the same on the processor.
in vec3 place;
in vec3 normal; // zero on a flat face
flat in vec4 colour;
flat in vec3 extra; // x: its lift; y: 1 if it is cut away between the camera and the observer; z: its glow
in float level; // of a map, and otherwise -1

out vec4 fragment;

uniform vec3 lens;
uniform vec3 parallel; // x: the reach; y: the depth that the target has in perspective; z: its true depth
uniform vec3 observer;
uniform vec3 scaleColours[17];

void main() {
    bool isParallel = parallel.x > 0.0;
    float scale = isParallel ? parallel.y : place.z;
    vec3 ray = isParallel ? vec3(0.0, 0.0, 1.0) : place / scale;
    vec3 facing = normalize(cross(dFdx(place) / scale, dFdy(place) / scale));
    facing *= -sign(dot(facing, ray));
    if (extra.y * dot(facing, observer - place) < 0.0 || (isParallel && place.z < -parallel.z)) {
        discard;
    }
    float square = dot(normal, normal);
    vec3 unit = square > 0.01 ? normal * inversesqrt(square) * sign(dot(normal, facing)) : facing;
    float light = mix(extra.z, 1.0, clamp(0.42 + 0.58 * dot(unit, vec3(-0.42, 0.64, -0.643)), 0.0, 1.0));
    fragment = colour.a * vec4(mix(0.62 * colour.rgb, mix(colour.rgb, vec3(1.0), 0.22), light), 1.0);
    if (level > -0.5) {
        float stop = 16.0 * clamp(level, 0.0, 1.0);
        int below = min(int(stop), 15);
        fragment = vec4(mix(scaleColours[below], scaleColours[below + 1], stop - float(below)), 1.0);
    }
    // By its logarithm, one buffer holds both a coin and the Moon.
    if (isParallel) {
        float lifted = (place.z - extra.x * (parallel.y + abs(place.z))) / parallel.x;
        gl_FragDepth = 0.25 + sign(lifted) * log2(1.0 + abs(lifted)) / 100.0;
    } else {
        gl_FragDepth = log2(place.z * (1.0 - extra.x) / lens.z) / 80.0;
    }
}
