#include "cli/command_line.h"

#include "cli/console.h"
#include "cli/contains_command.h"
#include "cli/outline_command.h"
#include "cli/progress_line.h"
#include "io/value_table.h"
#include "text/problem.h"
#include "text/text.h"

namespace steradian::app {
namespace {

QString usage() {
    return Text::tr(
        "Usage:\n"
        "  steradian [FILE]              Open the window\n"
        "  steradian values FILE         Print the solid angle of each shape\n"
        "      --format F                text (the default), json, csv or latex\n"
        "      --monte-carlo N           Check each with N random points\n"
        "      --seed S                  The seed of those points (default 1)\n"
        "      --observers TABLE         Print CSV for each row of x, y, z (and nx, ny, nz)\n"
        "      --cases TABLE             Print CSV for each row of variables or ID.KEY, as headed\n"
        "      --cells N                 Print CSV of the values at about N cells of the source\n"
        "  steradian render FILE -o OUT  Write the figure as .png, .svg or .pdf\n"
        "      --size WxH                In pixels (default 1200x1200)\n"
        "      --width W                 On paper, in mm, cm, in or pt. The height suits the views,\n"
        "                                or follows the proportions of --size\n"
        "      --font-size S, --dpi N    With --width: of labels (default 8pt), of a PNG (600)\n"
        "      --theme T                 light (the default), dark or contrast\n"
        "      --legend, --transparent   List the values; leave out the background\n"
        "      --projection P            globe, sky, mollweide, fisheye, nusselt or space;\n"
        "                                two, as space,globe, stand side by side\n"
        "      --vary NAME=FROM:TO:COUNT Write an animation: a .gif, or numbered .png files\n"
        "  steradian render FILE -o OUT.html\n"
        "                                Write a scene or a lesson as a web page that works offline.\n"
        "                                It takes --theme, and a scene takes --projection too\n"
        "      --vary NAME=FROM:TO       A scene's slider, in place of its first two variables\n"
        "  steradian sweep FILE          Print CSV of the values as one number varies\n"
        "      --vary NAME=FROM:TO:COUNT NAME is a variable, or ID.KEY of a shape\n"
        "  steradian solve FILE          Print such a row wherever a shape has a wanted value\n"
        "      --vary NAME=FROM:TO       The number that may change, and its range\n"
        "      --for ID=VALUE            In the measure's unit, or as 5% of the whole\n"
        "  steradian plot FILE -o OUT    Write the scene's plot as .png, .svg, .pdf or .csv, with\n"
        "                                the sizes and themes of render\n"
        "      --vary NAME=FROM:TO       Plot against this number instead\n"
        "  steradian view-factors FILE   Print the view factors between all opaque solids\n"
        "      --format F                text (the default), json, csv or energyplus\n"
        "      --faces                   Give each face its own row\n"
        "      --tolerance T             Of each view factor (default 1e-6)\n"
        "  steradian contains FILE       Print each row of a table, then 1 or 0 for each shape\n"
        "      --points TABLE            The directions. --columns and --angle-unit are for these\n"
        "      --shape ID                Only that shape; it can be repeated\n"
        "  steradian outline FILE        Print a shape's boundary for another program\n"
        "      --shape ID                The shape, unless only one is no part of another\n"
        "      --format F                ds9, stcs, geojson or csv\n"
        "      --tolerance T             Of its solid angle, relative (default 1e-6)\n"
        "  steradian -h, --help          Print this help\n"
        "  steradian -v, --version       Print the version\n"
        "\n"
        "FILE is a .steradian scene, an exported PNG, SVG or web page, a table of vertices, regions\n"
        "in GeoJSON, KML, WKT, DS9, STC-S or ADQL, an STL, OBJ or PLY mesh, or a View3D .vs3 file.\n"
        "For a subcommand, - is standard input. Each takes these:\n"
        "      --set NAME=VALUE          Change a variable, or ID.KEY; it can be repeated\n"
        "      --observer X,Y,Z          Look from there. All places are in the scene's unit, z up\n"
        "      --observer-surface ID,... Give the means over the surface of those solids\n"
        "      --observer-volume ID,...  Give the means over their volume\n"
        "      --tolerance T             Of means, as a share of the whole (1e-6; in a volume 1e-5)\n"
        "      --normal X,Y,Z            The normal for projected solid angles\n"
        "      --rounding L              Surfaces and observers this close touch. A mesh's digits\n"
        "                                give the default, and 0 takes all places as exact\n"
        "      --measure M               solid-angle (the default), projected or view-factor\n"
        "For a mesh:\n"
        "      --length-unit U           m (the default), nm, angstrom, um, mm, cm, km, in, ft or au\n"
        "      --up A                    z (the default) or y\n"
        "For a table:\n"
        "      --columns A,B,...         Each of x y z lon lat ra dec az el theta phi radius diameter skip\n"
        "      --angle-unit U            deg, rad or hours\n"
        "      --parts P                 What separates outlines: blank, none or a column's heading\n"
        "For a table or a file of regions:\n"
        "      --edges E                 great-circle, lon-lat, or map for the inside on a plain map\n"
        "      --side S                  smaller, larger, left or right of each outline\n"
        "\n"
        "The exit status is 0, 1 for bad input or a failed write, and 2 for a wrong call.\n");
}

struct Subcommand {
    QString name;
    QStringList options;
    void (*run)(const QCommandLineParser&);
};

std::optional<WindowRequest> dispatch(QCommandLineParser& call, const QStringList& arguments) {
    const QStringList pictureOptions{"o",     "output", "size",        "width",      "font-size", "dpi",
                                     "theme", "legend", "transparent", "projection", "vary"};
    const QList<Subcommand> subcommands{
        {"values", {"format", "monte-carlo", "seed", "observers", "cases", "cells"}, runValues},
        {"sweep", {"vary"}, runSweep},
        {"solve", {"vary", "for"}, runSolve},
        {"view-factors", {"format", "faces"}, runViewFactors},
        {"contains", {"points", "shape"}, runContains},
        {"outline", {"shape", "format"}, runOutline},
        {"render", pictureOptions, runRender},
        {"plot", pictureOptions, runPlot}};
    const QStringList commonOptions{
        "set",   "columns", "angle-unit", "observer", "normal",           "measure",         "length-unit", "up",
        "edges", "side",    "parts",      "rounding", "observer-surface", "observer-volume", "tolerance"};
    call.addOptions({QCommandLineOption(QStringList{"h", "help"}),
                     QCommandLineOption(QStringList{"v", "version"}),
                     QCommandLineOption("legend"),
                     QCommandLineOption("faces"),
                     QCommandLineOption("transparent"),
                     {QStringList{"o", "output"}, QString(), "OUT"}});
    for (const QString& option :
         commonOptions + QStringList{"format", "monte-carlo", "seed", "vary", "size", "width", "font-size", "dpi",
                                     "theme", "observers", "cases", "cells", "projection", "for", "points",
                                     "shape"}) {
        call.addOption({option, QString(), "VALUE"});
    }
    if (!call.parse(arguments)) {
        throw WrongCall(call.errorText());
    }
    if (call.isSet("help") || call.isSet("version")) {
        print(call.isSet("help") ? usage() : "steradian " + QCoreApplication::applicationVersion() + u'\n');
        return std::nullopt;
    }
    const QStringList words = call.positionalArguments();
    const Subcommand* chosen = nullptr;
    for (const Subcommand& subcommand : subcommands) {
        chosen = subcommand.name == words.value(0) ? &subcommand : chosen;
    }
    if (chosen == nullptr && words.size() > 1) {
        throw WrongCall(Text::tr("%1 is no command, and the window opens one FILE").arg(inQuotes(words[0])));
    }
    for (const QString& option : call.optionNames()) {
        if (chosen == nullptr || !(chosen->options + commonOptions).contains(option)) {
            throw WrongCall(Text::tr("--%1 does not go with %2")
                                .arg(option, chosen != nullptr ? chosen->name : Text::tr("the window")));
        }
    }
    if (chosen == nullptr) {
        return WindowRequest{words.value(0)};
    }
    const ProgressLine progress;
    chosen->run(call);
    return std::nullopt;
}

} // namespace

std::variant<ExitStatus, WindowRequest> runCommandLine(const QStringList& arguments) {
    QCommandLineParser call;
    const auto reportAsJson = [&](const Problem& problem) {
        if (call.value("format") == u"json") {
            printToErrors(problemAsJson(problem));
        }
    };
    try {
        if (const std::optional<WindowRequest> request = dispatch(call, arguments)) {
            return *request;
        }
        return ExitStatus::Success;
    } catch (const WrongCall& wrong) {
        complain(wrong.what() + Text::tr("\nTry \"steradian --help\"."));
        reportAsJson({ProblemCode::WrongCall, QString::fromUtf8(wrong.what())});
        return ExitStatus::Misuse;
    } catch (const Problem& problem) {
        complain(problem.message());
        reportAsJson(problem);
        return ExitStatus::Failure;
    }
}

} // namespace steradian::app
