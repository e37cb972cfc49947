#pragma once

#include "authoring/draft.h"

// A goal is the question or one of the task's checks, and is named by its path. Until the teacher types its
// tolerance, that is a share of the right value. The draft holds this share, and the lesson's file does not.

namespace steradian::app {

inline constexpr double usualShare = 0.02;
inline const QString shareKey = "withinShare";

[[nodiscard]] QList<KeyPath> goalsOf(const QJsonObject& keys);
/// Returns the path of the goal's right value.
[[nodiscard]] KeyPath rightValuePath(const KeyPath& goal);
/// Returns the goal's right value, if that is fixed.
[[nodiscard]] std::optional<double> rightValueOf(const DraftStep& step, const KeyPath& goal);

/// Sets each tolerance that is a share.
void followRightValues(DraftStep& step);
/// In a step from a file, takes a tolerance that is the usual one for a share.
void noteUsualTolerances(DraftStep& step);
[[nodiscard]] QJsonObject withoutShares(QJsonObject keys);

/// Returns a sentence such as "From 0.0133 to 0.0139 is right.", or nothing if the goal has no fixed value.
[[nodiscard]] QString acceptedText(const DraftStep& step, const KeyPath& goal);

} // namespace steradian::app
