#pragma once

#include <steradian/source.h>

namespace steradian {

/// A closed form for the mean of one solid over a source, with nothing in the way. The means are found without
/// these.
struct TextbookMean {
    /// With what its `lengths` are, and its formula.
    enum class Case {
        /// Equal rectangles of sides a and b, right opposite each other at a distance c. With X = a/c and Y = b/c,
        /// F = 2/(πXY) [½ ln((1+X²)(1+Y²)/(1+X²+Y²)) + X√(1+Y²) atan(X/√(1+Y²)) + Y√(1+X²) atan(Y/√(1+X²))
        /// − X atan X − Y atan Y].
        ParallelRectangles,
        /// A source of width w and a target of height h, at right angles along a common edge of length l. With
        /// W = w/l, H = h/l and S = W² + H², F = 1/(πW) [W atan(1/W) + H atan(1/H) − √S atan(1/√S)
        /// + ¼ (ln((1+W²)(1+H²)/(1+S)) + W² ln(W²(1+S)/((1+W²)S)) + H² ln(H²(1+S)/((1+H²)S)))].
        PerpendicularRectangles,
        /// The source's radius r₁, the target's r₂ and the gap h. With S = h² + r₁² + r₂²,
        /// F = 2r₂² / (S + √(S² − 4r₁²r₂²)). The target may be the end of a cylinder that is no narrower.
        CoaxialDiscs,
        /// The ball's radius r₁, the disc's r₂, and the distance h of their centres: F = ½ (1 − h/√(h² + r₂²)).
        BallToDisc,
        /// The disc's radius r₁, the ball's r₂, and h: F = 2 (r₂/r₁)² (1 − h/√(h² + r₁²)).
        DiscToBall,
        /// The volume of a ball of radius r₁, whose mean solid angle is that from its centre.
        BallOfSource,
    };

    Case which;
    std::array<double, 3> lengths;
    /// A view factor, except for BallOfSource. It is halved if both sides of the source count.
    Estimate value;
    bool isHalved = false;
};

/// Nothing unless the source is one whole solid that makes one of those cases with the target.
[[nodiscard]] std::optional<TextbookMean> textbookMeanOf(const Source& source, std::size_t target);

} // namespace steradian
