#pragma once

#include <QString>

#include <cstdint>
#include <optional>

namespace steradian::app {

/// The opaque colour of a shape. It takes the place of QColor, so that a scene can be read without QtGui.
class Colour {
public:
    /// An invalid colour, for a shape that has not been given one yet.
    Colour() = default;
    /// `rgb` is 0xRRGGBB. Higher bits are ignored.
    explicit Colour(std::uint32_t rgb) : m_rgb(rgb & 0xFFFFFFU) {}

    /// Reads a colour such as "#0072b2", "#07b" or "steelblue". It takes every form that QColor takes, and returns
    /// an invalid colour if the text is no colour or the colour is not opaque.
    [[nodiscard]] static Colour fromText(const QString& text);

    [[nodiscard]] bool isValid() const { return m_rgb.has_value(); }
    /// Returns 0xRRGGBB. An invalid colour counts as black.
    [[nodiscard]] std::uint32_t rgb() const { return m_rgb.value_or(0); }
    /// Returns the colour as it is saved, such as "#0072b2".
    [[nodiscard]] QString name() const;

    friend bool operator==(const Colour&, const Colour&) = default;

private:
    std::optional<std::uint32_t> m_rgb;
};

} // namespace steradian::app
