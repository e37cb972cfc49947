#include "io/regions/foreign_models.h"

#include "text/text.h"

namespace steradian::app {
namespace {

QString meshAdvice(const QString& programs) {
    return Text::tr("convert it to OBJ, STL or PLY, as %1 does").arg(programs);
}

} // namespace

QList<ForeignModel> foreignModels() {
    const QString blender = meshAdvice("Blender");
    const QString freeCad = meshAdvice("FreeCAD");
    const QString meshLab = meshAdvice("MeshLab");
    const QString exporting = Text::tr("export it from the program that made it, as OBJ or STL");
    const QString gridAdvice = Text::tr("make an OBJ or PLY mesh of it, as CloudCompare does");
    const QString cloudAdvice = Text::tr("make an OBJ or PLY mesh of it, as CloudCompare does, or list its points "
                                         "as x, y, z for --observers");
    const QString lampAdvice = Text::tr("it holds intensities and no shape, so add a cone with the beam's "
                                        "half-angle, or the luminaire as an OBJ or STL mesh");
    return {
        {.name = Text::tr("a glTF model"),
         .advice = blender,
         .start = R"(glTF[\x01\x02]\x00)",
         .text =
             R"re(\A\s*\{[\s\S]*?"(?:asset"\s*:\s*\{[^}]*?"version"|(?:accessors|bufferViews)"\s*:\s*\[\s*\{))re",
         .suffixes = "gltf glb"},
        {.name = Text::tr("a 3MF model"),
         .advice = meshLab,
         .xmlRoot = "model",
         .zippedFile = "3dmodel.model",
         .suffixes = "3mf"},
        {.name = Text::tr("an IFC model (a STEP file of a building)"),
         .advice = meshAdvice("IfcConvert"),
         .text = R"(\A\s*ISO-10303-21;[\s\S]*?FILE_SCHEMA\s*\(\s*\(\s*'IFC)",
         .suffixes = "ifc"},
        {.name = Text::tr("a STEP model"),
         .advice = freeCad,
         .text = R"(\A\s*ISO-10303-21\s*;)",
         .suffixes = "step stp"},
        {.name = Text::tr("an IGES model"),
         .advice = freeCad,
         .text = R"(\A.{72}S[ 0]{6}1$)",
         .suffixes = "iges igs"},
        {.name = Text::tr("an OFF mesh"),
         .advice = meshLab,
         .text = R"(\A(?:\s*+#.*+)*+\s*+(?:ST)?C?N?4?n?OFF(?:\h+BINARY\b|\h*(?:#.*+)?$|\h*\d+\h+\d+\h+\d+\h*$))",
         .suffixes = "off"},
        {.name = Text::tr("a GDML geometry"),
         .advice = meshAdvice(Text::tr("pyg4ometry or FreeCAD")),
         .xmlRoot = "gdml",
         .suffixes = "gdml"},
        {.name = Text::tr("a COLLADA model"), .advice = meshLab, .xmlRoot = "COLLADA", .suffixes = "dae zae"},
        {.name = Text::tr("a CityJSON model"),
         .advice = Text::tr("convert it to OBJ, as cjio does"),
         .text = R"re(\A\s*\{[\s\S]*?"(?:type"\s*:\s*"CityJSON|CityObjects"\s*:\s*\{))re",
         .suffixes = "cityjson"},
        {.name = Text::tr("a CityGML model"),
         .advice = Text::tr("convert it to OBJ, as citygml-tools and then cjio do"),
         .xmlRoot = "CityModel"},
        {.name = Text::tr("a Radiance scene"),
         .advice = exporting,
         .start = R"(#\?RADIANCE)",
         .text = R"(\A(?:\s*+#.*+)*+\s*+(?:!\h*(?:xform|gen[a-z]+|obj2rad|replmarks)\h|)"
                 R"((?:void\s+[a-z]\w+|\S+\s+(?:polygon|sphere|bubble|cone|cup|cylinder|tube|ring|source|)"
                 R"(instance|mesh|glow|light|illum|plastic|metal|glass))\s+\S+\s+)"
                 R"((?:0|[1-9]\d?\s+[^\s\d]\S*(?:\s+\S+){0,20}?)\s+0\s+\d+\s))"},
        {.name = Text::tr("a VTK file"),
         .advice = meshAdvice("ParaView"),
         .start = "(?i)# *vtk DataFile",
         .xmlRoot = "VTKFile",
         .suffixes = "vtk vtp vtu"},
        {.name = Text::tr("a grid of heights"),
         .advice = gridAdvice,
         .start = R"(DSAA\s|DSBB|DSRB)",
         .text =
             R"((?i)\A\s*(?:(?:ncols|nrows|[xy]ll(?:corner|center)|cellsize)\h+[-+.\d]\S*\s+){3}|\A\s*(?:proj:.*\s+zone:.*\s+)?north:.*\s+south:)",
         .suffixes = "hgt"},
        {.name = Text::tr("a TIFF image or grid of heights"),
         .advice = gridAdvice,
         .start = R"(II[*+]\x00|MM\x00[*+])"},
        {.name = Text::tr("an IES photometric file"),
         .advice = lampAdvice,
         .text = R"(\A\s*IES(?:NA)?:?\h*(?:LM-63|91)|^TILT\h*=\h*(?:NONE|INCLUDE)\h*$)",
         .suffixes = "ies"},
        {.name = Text::tr("a EULUMDAT photometric file"), .advice = lampAdvice, .suffixes = "ldt"},
        {.name = Text::tr("an FBX model"),
         .advice = blender,
         .start = R"(Kaydara FBX|; FBX \d)",
         .suffixes = "fbx"},
        {.name = Text::tr("a USD model"), .advice = blender, .start = "#usda |PXR-USDC", .suffixes = "usdz"},
        {.name = Text::tr("a VRML or X3D model"), .advice = meshLab, .start = "#VRML V|#X3D V", .xmlRoot = "X3D"},
        {.name = Text::tr("an AMF model"), .advice = freeCad, .xmlRoot = "amf", .suffixes = "amf"},
        {.name = Text::tr("a gbXML model"), .advice = exporting, .xmlRoot = "gbXML"},
        {.name = Text::tr("a Gmsh mesh"), .advice = meshAdvice("Gmsh"), .start = R"(\$MeshFormat)"},
        {.name = Text::tr("a DXF or DWG drawing"),
         .advice = exporting,
         .start = R"(AutoCAD Binary DXF|AC10\d\d\x00)",
         .text = R"(\A(?:\h*999\n.*\n)*\h*0\h*\nSECTION\h*$)",
         .suffixes = "dxf dwg"},
        {.name = Text::tr("a Rhino model"), .advice = exporting, .start = "3D Geometry File Format"},
        {.name = Text::tr("a SketchUp model"), .advice = exporting, .suffixes = "skp"},
        {.name = Text::tr("a Blender file"), .advice = exporting, .start = "BLENDER[-_][vV]", .suffixes = "blend"},
        {.name = Text::tr("a 3DS model"), .advice = meshLab, .suffixes = "3ds"},
        {.name = Text::tr("a LAS, E57 or PCD point cloud"),
         .advice = cloudAdvice,
         .start = R"(LASF|ASTM-E57|# \.PCD v)"}};
}

} // namespace steradian::app
