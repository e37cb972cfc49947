#pragma once

#include "paint/picture_options.h"

#include <QCommandLineParser>

// What the subcommands that write a picture share.

namespace steradian::app {

/// Reads the size, the paper, the theme and the switches. Throws a WrongCall.
[[nodiscard]] PictureOptions pictureOptionsOf(const QCommandLineParser& call, PictureFormat format,
                                              QSize usualSize);

/// What --theme and --projection say. Both throw a WrongCall.
[[nodiscard]] ThemeName themeOf(const QCommandLineParser& call);
[[nodiscard]] QList<Projection> projectionsOf(const QCommandLineParser& call);

/// Fonts need an application, which must not look for a display. This holds the arguments for one, and sets the
/// environment up for it. Its warnings about the desktop are dropped.
struct OffscreenArguments {
    OffscreenArguments();
    ~OffscreenArguments() = default;
    Q_DISABLE_COPY_MOVE(OffscreenArguments)

    QByteArray programName = "steradian";
    char* first = programName.data();
    int count = 1;
};

} // namespace steradian::app
