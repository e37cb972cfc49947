#include "paint/gif_writer.h"

#include "text/problem.h"
#include "text/text.h"

#include <gif_lib.h>
#include <libimagequant.h>

#include <array>
#include <span>

namespace steradian::app {
namespace {

template <typename Type, void (*destroy)(Type*)>
using Owned = std::unique_ptr<Type, decltype([](Type* owned) { destroy(owned); })>;

void require(bool succeeded) {
    if (!succeeded) {
        throw Problem(ProblemCode::WriteFailed, Text::tr("the GIF could not be encoded"));
    }
}

void closeGif(GifFileType* file) {
    EGifCloseFile(file, nullptr);
}

int appendBytes(GifFileType* file, const GifByteType* bytes, int count) {
    static_cast<QByteArray*>(file->UserData)->append(reinterpret_cast<const char*>(bytes), count);
    return count;
}

struct Pixels {
    Pixels(const QImage& frame, const liq_attr* settings)
        : rgba(frame.convertToFormat(QImage::Format_RGBA8888)),
          image(liq_image_create_rgba(settings, rgba.bits(), rgba.width(), rgba.height(), 0)) {
        require(image != nullptr);
    }

    QImage rgba;
    Owned<liq_image, liq_image_destroy> image;
};

} // namespace

struct GifWriter::State {
    QByteArray bytes;
    Owned<liq_attr, liq_attr_destroy> settings{liq_attr_create()};
    Owned<liq_result, liq_result_destroy> palette;
    Owned<GifFileType, closeGif> file{EGifOpen(&bytes, appendBytes, nullptr)};
    int centiseconds = 0;
};

GifWriter::GifWriter(const QList<QImage>& typicalFrames, int centisecondsAFrame)
    : m_state(std::make_unique<State>()) {
    m_state->centiseconds = centisecondsAFrame;
    liq_attr* settings = m_state->settings.get();
    const Owned<liq_histogram, liq_histogram_destroy> histogram(liq_histogram_create(settings));
    for (const QImage& frame : typicalFrames) {
        require(liq_histogram_add_image(histogram.get(), settings, Pixels(frame, settings).image.get()) == LIQ_OK);
    }
    liq_result* palette = nullptr;
    require(liq_histogram_quantize(histogram.get(), settings, &palette) == LIQ_OK);
    m_state->palette.reset(palette);
    liq_set_dithering_level(palette, 0);

    GifFileType* file = m_state->file.get();
    constexpr std::array<GifByteType, 3> loopForEver{1, 0, 0};
    const QSize size = typicalFrames.first().size();
    EGifSetGifVersion(file, true);
    require(EGifPutScreenDesc(file, size.width(), size.height(), 8, 0, nullptr) == GIF_OK &&
            EGifPutExtensionLeader(file, APPLICATION_EXT_FUNC_CODE) == GIF_OK &&
            EGifPutExtensionBlock(file, 11, "NETSCAPE2.0") == GIF_OK &&
            EGifPutExtensionBlock(file, 3, loopForEver.data()) == GIF_OK &&
            EGifPutExtensionTrailer(file) == GIF_OK);
}

GifWriter::~GifWriter() = default;

void GifWriter::add(const QImage& frame) {
    std::vector<GifPixelType> indices(static_cast<std::size_t>(frame.width()) *
                                      static_cast<std::size_t>(frame.height()));
    require(liq_write_remapped_image(m_state->palette.get(), Pixels(frame, m_state->settings.get()).image.get(),
                                     indices.data(), indices.size()) == LIQ_OK);
    // Remapping refines the colours a little, so each frame carries them.
    const std::span chosen(liq_get_palette(m_state->palette.get())->entries);
    std::array<GifColorType, 256> colours{};
    std::transform(chosen.begin(), chosen.end(), colours.begin(),
                   [](const liq_color& colour) { return GifColorType{colour.r, colour.g, colour.b}; });
    const ColorMapObject map{256, 8, false, colours.data()};

    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, m_state->centiseconds, NO_TRANSPARENT_COLOR};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    GifFileType* file = m_state->file.get();
    require(EGifPutExtension(file, GRAPHICS_EXT_FUNC_CODE, 4, extension.data()) == GIF_OK &&
            EGifPutImageDesc(file, 0, 0, frame.width(), frame.height(), false, &map) == GIF_OK &&
            EGifPutLine(file, indices.data(), static_cast<int>(indices.size())) == GIF_OK);
}

QByteArray GifWriter::finish() {
    m_state->file.reset();
    return m_state->bytes;
}

} // namespace steradian::app
