#pragma once

// The whole library.

#include <steradian/angle.h>
#include <steradian/arc.h>
#include <steradian/as_printed.h>
#include <steradian/cone.h>
#include <steradian/cone_pair.h>
#include <steradian/conic_arc.h>
#include <steradian/construction.h>
#include <steradian/corners.h>
#include <steradian/crossings.h>
#include <steradian/curve.h>
#include <steradian/direction.h>
#include <steradian/estimate.h>
#include <steradian/face_query.h>
#include <steradian/lon_lat_box.h>
#include <steradian/lon_lat_polygon.h>
#include <steradian/map_projections.h>
#include <steradian/monte_carlo.h>
#include <steradian/outlines.h>
#include <steradian/polygon.h>
#include <steradian/pose.h>
#include <steradian/projected.h>
#include <steradian/region.h>
#include <steradian/region_measure.h>
#include <steradian/rounding.h>
#include <steradian/segment.h>
#include <steradian/sight.h>
#include <steradian/sight_query.h>
#include <steradian/solid.h>
#include <steradian/space.h>
#include <steradian/stop.h>
#include <steradian/triangle_mesh.h>
#include <steradian/units.h>
#include <steradian/vec3.h>
