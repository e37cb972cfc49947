#pragma once

#include "kinds/assembly/assembly.h"

// The commands that make assemblies and take them apart. None moves a solid, and each throws a Problem if it would
// have to.

namespace steradian::app {

struct AssemblyEdit {
    /// What the command has made or set free.
    QList<ShapeId> shapes;
    /// It is empty unless an expression had to be dropped.
    QString remark;
};

/// Puts solids and assemblies into a new group, whose centre is in their middle. It lies in the innermost group
/// that held all of them.
AssemblyEdit groupShapes(Scene& scene, const QList<ShapeId>& ids, AngleUnit unit);

/// Replaces each of the shapes that is a group by its members. Any other is left alone.
AssemblyEdit ungroupShapes(Scene& scene, const QList<ShapeId>& ids, AngleUnit unit);

enum class Pattern { Ring, Row, Grid };

/// Repeats solids and assemblies, which are grouped first if there are several. Returns the new array, or for a
/// grid its row and then the array of that row. A ring goes round the observer.
AssemblyEdit repeatShapes(Scene& scene, const QList<ShapeId>& ids, Pattern pattern, AngleUnit unit);

/// Makes an array's turn follow its count, as 360°/count. A count that follows no variable gets a new one.
void spaceEvenly(Scene& scene, const ShapeId& array);

} // namespace steradian::app
