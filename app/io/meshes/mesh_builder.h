#pragma once

#include "io/meshes/mesh_file.h"
#include "text/problem.h"
#include "text/text.h"
#include "text/warning.h"

#include <QHash>

namespace steradian::app {

/// Gathers what a reader finds. Its Problems have no place, which the reader adds.
class MeshBuilder {
public:
    void addVertex(const Vec3& vertex);
    [[nodiscard]] std::size_t vertexCount() const { return m_vertices.size(); }

    /// The faces that follow belong to it. A name that comes again means the same object.
    void beginObject(const QString& name) {
        m_name = name.simplified();
        m_current = -1;
    }
    /// The vertices must be there by the end.
    void addFace(std::span<const std::uint32_t> corners);
    /// Throws if so many would be too many, before they are read.
    static void expectTriangles(quint64 count);
    /// Counts something that is not a face, and is left out.
    void skip() { ++m_skipped; }

    /// Takes the unit from a comment at the head of the file, if it names one.
    void readComment(const QString& comment);

    [[nodiscard]] Warnings& warnings() { return m_reading.warnings; }
    [[nodiscard]] MeshReading finish();

private:
    std::vector<Vec3> m_vertices;
    MeshReading m_reading;
    QHash<QString, qsizetype> m_objects;
    QString m_name;
    qsizetype m_current = -1;
    quint64 m_triangles = 0;
    qint64 m_skipped = 0;
};

// These are our own, since the libraries' readers name no place for a fault, and most round coordinates to floats.
void readStl(const QByteArray& bytes, MeshBuilder& builder);
void readObj(const QByteArray& bytes, MeshBuilder& builder);
void readPly(const QByteArray& bytes, MeshBuilder& builder);

/// Whether its size, less any padding, fits its count of triangles, or that was left unset. It may begin with
/// "solid" all the same.
[[nodiscard]] bool isBinaryStl(const QByteArray& bytes);

} // namespace steradian::app
