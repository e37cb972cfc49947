#include "io/meshes/mesh_file.h"

#include "io/meshes/mesh_builder.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace steradian::app {

std::optional<MeshFormat> meshFormatOf(const QByteArray& bytes, const QString& path) {
    static const QRegularExpression ply(R"(^\W{0,3}ply\s+(format|comment)\b)",
                                        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression stl(
        R"(^\W{0,9}solid[^\r\n]*\s+(color\b[^\r\n]*\s+)?(facet\s+(normal|outer)|end[ _]?solid))",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression objVertex(R"((^|[\r\n])[ \t]*v([ \t]+[-+.\deE]+){3})");
    static const QRegularExpression objFace(R"([\r\n][ \t]*f[ \t]+[-\d\\])");
    const QString head = QString::fromLatin1(bytes.left(1 << 16));
    if (head.contains(ply)) {
        return MeshFormat::Ply;
    }
    if (isBinaryStl(bytes) || head.contains(stl)) {
        return MeshFormat::Stl;
    }
    if (head.contains(objVertex) && (bytes.contains("\nf ") || QString::fromLatin1(bytes).contains(objFace))) {
        return MeshFormat::Obj;
    }
    const qsizetype named = QStringList{"stl", "obj", "ply"}.indexOf(QFileInfo(path).suffix().toLower());
    return named < 0 ? std::nullopt : std::optional(static_cast<MeshFormat>(named));
}

MeshReading readMesh(const QByteArray& bytes, MeshFormat format) {
    if (bytes.trimmed().isEmpty()) {
        throw Problem(ProblemCode::NoContent, Text::tr("the file is empty"));
    }
    MeshBuilder builder;
    std::array{readStl, readObj, readPly}.at(static_cast<std::size_t>(format))(bytes, builder);
    return builder.finish();
}

} // namespace steradian::app
