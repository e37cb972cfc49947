#pragma once

#include "support/solid_scenes.h"

#include <steradian/monte_carlo.h>

#include <embree3/rtcore.h>

namespace steradian::test {

inline constexpr std::size_t rayCount = 250'000;

inline ScaledMesh meshOf(const Solid& solid) {
    if (const auto* mesh = std::get_if<ScaledMesh>(&solid.form)) {
        return *mesh;
    }
    const auto [x, y, z] = std::get<Cuboid>(solid.form).size / 2;
    FaceList faces;
    for (const auto& face : std::vector<std::array<std::uint32_t, 4>>{
             {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}}) {
        faces.add(face);
    }
    return {TriangleMesh(
        {{-x, -y, -z}, {x, -y, -z}, {-x, y, -z}, {x, y, -z}, {-x, -y, z}, {x, -y, z}, {-x, y, z}, {x, y, z}},
        faces)};
}

/// Each house of `town` as a mesh of its own, on ground of many triangles, as a survey gives them.
inline std::vector<Solid> meshTown() {
    std::vector<Solid> solids = town(12);
    for (Solid& house : solids) {
        house.form = meshOf(house);
    }
    Dice dice(2);
    std::vector<Vec3> vertices;
    FaceList faces;
    constexpr std::uint32_t side = 80;
    for (std::uint32_t index = 0; index < side * side; ++index) {
        const std::uint32_t row = index / side;
        vertices.push_back({10.0 * (index % side) - 395, 5.5 * row - 215, dice.uniform(0.05, 0.25)});
        if (index % side > 0 && row > 0) {
            faces.add(std::array{index - side - 1, index - side, index});
            faces.add(std::array{index - side - 1, index, index - 1});
        }
    }
    solids.push_back({ScaledMesh{{vertices, faces}}});
    return solids;
}

/// The solids of the street example.
inline std::vector<Solid> street() {
    return {{Cuboid{{16, 10, 15}}, {-24, 12, 7.5}}, {Cuboid{{20, 10, 24}}, {-6, 12, 12}},
            {Cuboid{{18, 10, 12}}, {13, 12, 6}},    {Cuboid{{24, 10, 9}}, {-20, -12, 4.5}},
            {Cuboid{{20, 10, 12}}, {12, -12, 6}},   {Ball{3.5}, {-3, -9, 6}},
            {Cylinder{0.4, 3}, {-3, -9, 1.5}},      {Rectangle{70, 36}, {0, 0, -0.02}}};
}

/// Its directions are spread evenly, which is both quicker and more accurate than random ones.
class RayCounter {
public:
    explicit RayCounter(const std::vector<Solid>& solids) : m_solids(solids.size()) {
        for (const Solid& solid : solids) {
            const ScaledMesh scaled = meshOf(solid);
            RTCGeometry geometry = rtcNewGeometry(m_device, RTC_GEOMETRY_TYPE_TRIANGLE);
            auto* point = static_cast<std::array<float, 3>*>(rtcSetNewGeometryBuffer(
                geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, 12, scaled.mesh.vertices().size()));
            for (const Vec3& vertex : scaled.mesh.vertices()) {
                *point++ = floatsOf(solid.centre + axesOf(solid).toWorld(scaled.scale * vertex));
            }
            const std::vector<TriangleMesh::Triangle>& triangles = scaled.mesh.triangles();
            std::copy(triangles.begin(), triangles.end(),
                      static_cast<TriangleMesh::Triangle*>(rtcSetNewGeometryBuffer(
                          geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, 12, triangles.size())));
            rtcCommitGeometry(geometry);
            rtcAttachGeometry(m_scene, geometry);
            rtcReleaseGeometry(geometry);
        }
        rtcCommitScene(m_scene);
        for (int index = 0; index < static_cast<int>(rayCount); ++index) {
            m_directions.push_back(floatsOf(spreadDirection(index, rayCount).vector()));
        }
    }
    ~RayCounter() {
        rtcReleaseScene(m_scene);
        rtcReleaseDevice(m_device);
    }
    RayCounter(const RayCounter&) = delete;
    RayCounter& operator=(const RayCounter&) = delete;

    /// Of each solid, and then of the sky.
    [[nodiscard]] std::vector<double> solidAnglesFrom(const Vec3& eye) const {
        std::vector<double> sums(m_solids + 1);
        RTCIntersectContext context{};
        rtcInitIntersectContext(&context);
        const auto [x, y, z] = floatsOf(eye);
        for (const auto& [dx, dy, dz] : m_directions) {
            RTCRayHit ray{{x, y, z, 0, dx, dy, dz, 0, std::numeric_limits<float>::infinity(), ~0U, 0, 0}, {}};
            ray.hit.geomID = RTC_INVALID_GEOMETRY_ID;
            rtcIntersect1(m_scene, &context, &ray);
            sums[std::min<std::size_t>(ray.hit.geomID, m_solids)] += wholeSphere / rayCount;
        }
        return sums;
    }

private:
    static std::array<float, 3> floatsOf(const Vec3& point) {
        return {static_cast<float>(point.x), static_cast<float>(point.y), static_cast<float>(point.z)};
    }

    RTCDevice m_device = rtcNewDevice("threads=1");
    RTCScene m_scene = rtcNewScene(m_device);
    std::size_t m_solids;
    std::vector<std::array<float, 3>> m_directions;
};

} // namespace steradian::test
