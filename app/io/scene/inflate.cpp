#include "io/scene/inflate.h"

#include "text/problem.h"
#include "text/text.h"

#include <QScopeGuard>

#define ZLIB_CONST
#include <zlib.h>

namespace steradian::app {

QByteArray inflated(QByteArrayView compressed, qint64 mostBytes, const QString& subject) {
    z_stream stream{};
    stream.next_in = reinterpret_cast<const Bytef*>(compressed.data());
    stream.avail_in = static_cast<uInt>(compressed.size());
    int status = inflateInit(&stream);
    const auto end = qScopeGuard([&] { inflateEnd(&stream); });
    QByteArray bytes;
    QByteArray block(1 << 16, 0);
    while (status == Z_OK) {
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = static_cast<uInt>(block.size());
        status = inflate(&stream, Z_NO_FLUSH);
        bytes += block.first(block.size() - stream.avail_out);
        if (bytes.size() > mostBytes) {
            throw Problem(ProblemCode::OverLimit,
                          Text::tr("%1 is larger than the limit of %2 MB").arg(subject).arg(mostBytes >> 20));
        }
    }
    if (status != Z_STREAM_END) {
        throw Problem(ProblemCode::MalformedFile, Text::tr("%1 is damaged").arg(subject));
    }
    return bytes;
}

} // namespace steradian::app
