#pragma once

#include "scene/fields.h"

namespace steradian::app {

// Lengths are in the scene's unit.

struct SizeSpec {
    QString key;
    QString label;
    Member<double> member;
    Presence presence = Presence::Required;
    /// For one of several lengths that share a label.
    QString labelInGroup;
    /// What a sentence calls it.
    QString noun;
    decltype(Number::wording) wording;
};

/// A length that cannot be negative.
[[nodiscard]] std::shared_ptr<const Field> sizeField(const SizeSpec& spec);
/// A length that cannot be negative, and that plots do not offer to vary.
[[nodiscard]] std::shared_ptr<const Field> settingField(const SizeSpec& spec);
/// Several sizes that are one list in the file, and one row in the form.
[[nodiscard]] std::shared_ptr<const Field> sizesField(const QString& key, const QString& label,
                                                      const std::vector<SizeSpec>& specs);
/// An optional [x, y, z], whose Numbers have those keys, after the prefix of `whose` if it has one.
[[nodiscard]] std::shared_ptr<const Field> pointField(const QString& key, const QString& label,
                                                      const Member<Vec3>& member, const Whose& whose = {});

} // namespace steradian::app
