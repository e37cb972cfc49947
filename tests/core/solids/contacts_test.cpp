// Observers on and beside surfaces, and surfaces that nearly coincide. Each value is held against an independent
// one, within its own error bound.

#include "support/near.h"
#include "support/solid_oracle.h"
#include "support/solid_scenes.h"

#include <steradian/steradian.h>

#include <boost/math/quadrature/gauss_kronrod.hpp>

#include <QTest>

using namespace steradian;
using namespace steradian::test;
using solid_oracle::Point;
using solid_oracle::Real;

namespace {

enum class Form { Ball, Disc, Rectangle, Box, BoxMesh, Cylinder };

int trials(int usual) {
    return qEnvironmentVariableIsSet("STERADIAN_LONG_RUN") ? 40 * usual : usual;
}

void verifyWithinBound(const Estimate& found, double expected, const QString& what) {
    QVERIFY2(
        std::abs(found.value - expected) <= found.error + 1e-15 * expected,
        qPrintable(what + QString::asprintf(" is %.17g ± %.2g, not %.17g", found.value, found.error, expected)));
}

TriangleMesh boxMesh(const Vec3& size) {
    std::vector<Vec3> vertices;
    for (unsigned corner = 0; corner < 8; ++corner) {
        const auto side = [&](unsigned bit) { return (corner & bit) == 0 ? -0.5 : 0.5; };
        vertices.push_back({side(1) * size.x, side(2) * size.y, side(4) * size.z});
    }
    FaceList faces;
    for (const auto& face : std::vector<std::array<std::uint32_t, 4>>{
             {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}}) {
        faces.add(face);
    }
    return {vertices, faces};
}

/// A solid, and an observer who is level with some of its surfaces, just off others, and well clear of the rest.
class Contact {
public:
    Contact(Form form, double northing, int seed) : m_form(form), m_northing(northing), m_dice(seed) {
        const bool isRound = form == Form::Ball || form == Form::Disc || form == Form::Cylinder;
        const bool isSheet = form == Form::Disc || form == Form::Rectangle;
        m_size = {m_dice.uniform(1, 10), m_dice.uniform(1, 10), isSheet ? 0 : m_dice.uniform(1, 10)};
        const std::array<SolidForm, 6> forms{Ball{radius()},
                                             Disc{radius()},
                                             Rectangle{m_size.x, m_size.y},
                                             Cuboid{m_size},
                                             ScaledMesh{boxMesh(m_size)},
                                             Cylinder{radius(), m_size.z}};
        solid = {forms.at(static_cast<std::size_t>(form)),
                 m_dice.uniform(0.9, 1.1) * Vec3{0.09 * northing, northing, 1},
                 seed % 2 == 0 ? northPole() : m_dice.direction(), seed % 4 == 0 ? Angle() : m_dice.angle(-pi, pi)};
        Vec3 local{coordinateNear(0), isRound ? 0 : coordinateNear(1), form == Form::Ball ? 0 : coordinateNear(2)};
        if (isRound) {
            const Angle latitude = form == Form::Ball ? m_dice.angle(-1.5, 1.5) : Angle();
            local = local.x * Direction({m_dice.angle(-pi, pi), latitude}).vector() + Vec3{0, 0, local.z};
        }
        position = solid.centre + axesOf(solid).toWorld(local);
        m_eye = solid_oracle::inFrameOf(solid, position);
        putOnSurfaces(isRound);
    }

    [[nodiscard]] double expected() const {
        switch (m_form) {
        case Form::Ball:
            return static_cast<double>(solid_oracle::ball(radius(), m_eye));
        case Form::Disc:
        case Form::Cylinder:
            return static_cast<double>(solid_oracle::cylinder(radius(), m_size.z, m_eye));
        case Form::Rectangle:
            return static_cast<double>(solid_oracle::rectangle(m_size.x, m_size.y, m_eye));
        default:
            return static_cast<double>(solid_oracle::cuboid(m_size, m_eye));
        }
    }

    Solid solid;
    Vec3 position{};
    /// Just off an edge, the value turns on the last digits of the position.
    bool isJustOff = false;

private:
    [[nodiscard]] double radius() const { return m_size.x / 2; }
    [[nodiscard]] double halfSize(std::size_t axis) const {
        return std::array{m_size.x, m_size.y, m_size.z}.at(axis) / 2;
    }

    double coordinateNear(std::size_t axis) {
        const int choice = m_dice.below(6);
        m_isLevel.at(axis) = choice < 2;
        isJustOff = isJustOff || choice == 2;
        const double justOff = m_dice.sign() * 1e-13 * (m_northing + 20) * m_dice.logUniform(1, 1e3);
        const std::array offsets{
            0.0, 0.0, justOff, m_dice.uniform(0.1, 8), m_dice.uniform(-0.4, -0.1), m_dice.uniform(-0.4, -0.1)};
        return m_dice.sign() * (halfSize(axis) + offsets.at(static_cast<std::size_t>(choice)));
    }

    /// Undoes the rounding of the position, where it was meant to be level.
    void putOnSurfaces(bool isRound) {
        if (isRound && m_isLevel[0]) {
            const Real height = m_form == Form::Ball ? m_eye[2] : 0;
            const Real factor = radius() / sqrt(m_eye[0] * m_eye[0] + m_eye[1] * m_eye[1] + height * height);
            // A disc has no wall to be level with.
            m_eye = m_form == Form::Disc
                        ? m_eye
                        : Point{factor * m_eye[0], factor * m_eye[1], m_eye[2] + (factor - 1) * height};
        }
        for (std::size_t axis = isRound ? 2 : 0; axis < 3; ++axis) {
            if (m_isLevel.at(axis)) {
                m_eye.at(axis) = m_eye.at(axis) < 0 ? -halfSize(axis) : halfSize(axis);
            }
        }
    }

    Form m_form;
    double m_northing;
    Dice m_dice;
    Vec3 m_size{};
    std::array<bool, 3> m_isLevel{};
    Point m_eye;
};

/// Its sides are slivers, and its ends are open.
TriangleMesh pipeMesh(std::uint32_t sides, double length, const Pose& pose, const Vec3& centre) {
    std::vector<Vec3> vertices;
    FaceList faces;
    for (std::uint32_t side = 0; side < sides; ++side) {
        const Vec3 rim = centre + 0.05 * pose.turned(Angle::degrees(360.0 * side / sides)).forward();
        vertices.insert(vertices.end(), {rim, rim + length * pose.position().vector()});
        const std::uint32_t next = 2 * ((side + 1) % sides);
        faces.add(std::array{2 * side, next, next + 1, 2 * side + 1});
    }
    return {vertices, faces};
}

/// A sleeve 4 long on a pipe of radius 1 along z, from (3, 0, 0.5). They all but coincide, so the sleeve is seen
/// where its wall stands out: there `wider` + (`offset` + z `lean`)·u is positive, with u the way from the axis.
double sleeveOnPipe(double wider, const Vec3& offset, const Vec3& lean) {
    const auto alongLine = [&](double angle) {
        const Vec3 outwards{std::cos(angle), std::sin(angle), 0};
        const double level =
            std::clamp(-(wider + dot(offset, outwards)) / (dot(lean, outwards) + 1e-300), -2.0, 2.0);
        const double square = 10 - 6 * outwards.x;
        const auto sineAt = [&](double z) { return (z - 0.5) / std::sqrt(square + (z - 0.5) * (z - 0.5)); };
        return (3 * outwards.x - 1) / square *
               (dot(lean, outwards) >= 0 ? sineAt(2) - sineAt(level) : sineAt(level) - sineAt(-2));
    };
    const double edge = std::acos(1.0 / 3);
    std::vector<double> breaks{-edge, edge};
    for (const Vec3& end : {offset + 2 * lean, offset - 2 * lean}) {
        for (const double sign : {-1.0, 1.0}) {
            const double angle =
                std::atan2(end.y, end.x) + sign * std::acos(std::clamp(-wider / (norm(end) + 1e-300), -1.0, 1.0));
            breaks.push_back(std::clamp(std::remainder(angle, 2 * pi), -edge, edge));
        }
    }
    std::sort(breaks.begin(), breaks.end());
    double sum = 0;
    for (std::size_t index = 1; index < breaks.size(); ++index) {
        sum += boost::math::quadrature::gauss_kronrod<double, 31>::integrate(alongLine, breaks[index - 1],
                                                                             breaks[index], 12, 1e-11);
    }
    return sum;
}

} // namespace

class ContactsTest : public QObject {
    Q_OBJECT

private slots:
    void boundsHoldOnFacesEdgesAndRimsAndJustOffThem_data() {
        QTest::addColumn<Form>("form");
        QTest::addColumn<double>("northing");
        for (const auto& [form, name] : {std::pair(Form::Ball, "ball"),
                                         {Form::Disc, "disc"},
                                         {Form::Rectangle, "rectangle"},
                                         {Form::Box, "box"},
                                         {Form::BoxMesh, "mesh"},
                                         {Form::Cylinder, "cylinder"}}) {
            for (const double northing : {1.0, 300.0, 5.4e6}) {
                QTest::addRow("%s at %g", name, northing) << form << northing;
            }
        }
    }
    void boundsHoldOnFacesEdgesAndRimsAndJustOffThem() {
        QFETCH(const Form, form);
        QFETCH(const double, northing);
        Dice dice(1);
        for (int seed = 0; seed < trials(300); ++seed) {
            const Contact contact(form, northing, seed);
            const double expected = contact.expected();
            const Space space({contact.solid});
            const Direction facing = Direction::along(axesOf(contact.solid).x);
            for (const Direction& normal : {facing, northPole(), dice.direction()}) {
                const Sight sight(space, {contact.position, normal});
                const QString what = QString("seed %1").arg(seed);
                verifyWithinBound(sight.seen(0).solidAngle, expected, what);
                verifyWithinBound(sight.unobstructedSolidAngle(0), expected, what + ", unobstructed,");
                verifyWithinBound(sight.sky().solidAngle, 4 * pi - expected, what + ", the sky,");
                QVERIFY2(contact.isJustOff || sight.seen(0).solidAngle.error < 1e-11 + 1e-13 * northing,
                         qPrintable(what + QString(" has the bound %1").arg(sight.seen(0).solidAngle.error)));
            }
        }
    }

    void aMoveToMapCoordinatesChangesNoSolidsValue() {
        for (int seed = 0; seed < trials(400); ++seed) {
            // On a grid, all that can coincide does.
            Dice dice(seed);
            std::vector<Solid> solids;
            for (int count = 2 + dice.below(5); count > 0; --count) {
                solids.push_back(randomSolid(dice, Layout::Grid, seed % 2 == 0 ? Forms::Flat : Forms::All));
            }
            const Vec3 position{dice.below(7) - 3.0, dice.below(7) - 3.0, dice.below(13) / 2.0 - 3};
            const Sight atOrigin(Space(solids), {position});

            const Rotation turn(dice.pose(), dice.pose());
            const Vec3 shift{dice.uniform(3e5, 7e5), dice.uniform(4e6, 6e6), dice.uniform(0, 300)};
            for (Solid& solid : solids) {
                solid = moved(solid, turn, shift);
            }
            const Sight onMap(Space(solids), {turn(position) + shift, dice.direction()});
            for (std::size_t solid = 0; solid < solids.size(); ++solid) {
                const Estimate found = onMap.seen(solid).solidAngle;
                // The move rounds each coordinate by up to 5e-10, at a distance of about 1.
                verifyWithinBound({found.value, found.error + 1e-7}, atOrigin.seen(solid).solidAngle.value,
                                  QString("seed %1, solid %2").arg(seed).arg(solid));
                QVERIFY2(found.error < 1e-3, qPrintable(QString("seed %1 bound %2").arg(seed).arg(found.error)));
                QVERIFY(onMap.whereaboutsIn(solid) == atOrigin.whereaboutsIn(solid));
            }
        }
    }

    void pipesThatAreAllButParallelCutEachOther() {
        Dice dice(3);
        for (int trial = 0; trial < trials(200); ++trial) {
            const double radians = dice.logUniform(1e-12, 1e-4);
            const auto across = [&](double size) {
                return size * Direction({dice.angle(-pi, pi), Angle()}).vector();
            };
            const Vec3 lean = across(radians);
            const Vec3 offset = across(trial % 3 == 0 ? 0 : radians * dice.logUniform(1e-3, 10));
            const double radius = 1 + (trial % 2 == 0 ? 0 : dice.sign() * radians * dice.logUniform(1e-3, 2));
            std::vector<Solid> pipes{{Cylinder{1, 5}},
                                     {Cylinder{radius, 4}, offset, Direction::along(lean + Vec3{0, 0, 1})}};
            const std::size_t sleeve = trial % 5 == 0 ? 0 : 1;
            std::swap(pipes[sleeve], pipes[1]);
            const Estimate found = Sight(Space(pipes), {{3, 0, 0.5}}).seen(sleeve).solidAngle;
            const QString what = QString("trial %1, at %2 rad,").arg(trial).arg(radians);
            const double promise = std::min(found.error, 1e-6 + 3e-14 / radians);
            // The expected value leaves out terms of the order of the angle and the offset.
            verifyWithinBound({found.value, promise + 4 * radians + norm(offset)},
                              sleeveOnPipe(radius - 1, offset, lean), what);
        }
    }

    void anObserverOnASliverIsOnIt() {
        Dice dice(2);
        for (const Vec3& centre : {Vec3{}, Vec3{5e5, 5.4e6, 30}}) {
            for (int trial = 0; trial < trials(100); ++trial) {
                const TriangleMesh pipe = pipeMesh(64, 8, dice.pose(), centre);
                const auto& [a, b, c] = pipe.triangles()[static_cast<std::size_t>(dice.below(128))];
                const std::vector<Vec3>& corners = pipe.vertices();
                const Vec3 position = corners[a] + dice.uniform(0.1, 0.45) * (corners[b] - corners[a]) +
                                      dice.uniform(0.1, 0.45) * (corners[c] - corners[a]);
                const Sight sight(Space({{ScaledMesh{pipe}}}), {position});
                QVERIFY(sight.whereaboutsIn(0) == Whereabouts::OnSurface);
                // All of the inner half is met, but for the two open ends, each at least 0.7 away.
                VERIFY_NEAR(sight.seen(0).solidAngle.value, 2 * pi - 0.01, 0.01);
            }
        }
    }
};

QTEST_APPLESS_MAIN(ContactsTest)
#include "contacts_test.moc"
