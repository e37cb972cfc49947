#pragma once

#include <concepts>
#include <memory>
#include <utility>

namespace steradian::app {

class Kind;

/// What each kind keeps of a shape: a plain struct that can be compared, and that names its Kind.
template <typename Value>
concept ShapeValue = requires(const Value& value) {
    { value.kind() } -> std::same_as<const Kind&>;
    { value == value } -> std::same_as<bool>;
};

/// The ShapeValue of any kind. Copies share it until one of them is changed.
class Geometry {
public:
    template <typename Value>
        requires(!std::same_as<Value, Geometry> && ShapeValue<Value>)
    Geometry(Value value) : m_held(std::make_shared<Held<Value>>(std::move(value))) {}

    [[nodiscard]] const Kind& kind() const { return m_held->kind(); }

    template <ShapeValue Value>
    [[nodiscard]] bool is() const {
        return dynamic_cast<const Held<Value>*>(m_held.get()) != nullptr;
    }

    /// These throw std::bad_cast if the value is of another kind.
    template <ShapeValue Value>
    [[nodiscard]] const Value& get() const {
        return dynamic_cast<const Held<Value>&>(*m_held).value;
    }
    template <ShapeValue Value>
    [[nodiscard]] Value& get() {
        const auto& shared = std::as_const(*this).get<Value>();
        if (m_held.use_count() > 1) {
            m_held = std::make_shared<Held<Value>>(shared);
        }
        return static_cast<Held<Value>&>(*m_held).value;
    }

    friend bool operator==(const Geometry& a, const Geometry& b) {
        return a.m_held == b.m_held || a.m_held->equals(*b.m_held);
    }

private:
    struct Holder {
        virtual ~Holder() = default;
        [[nodiscard]] virtual const Kind& kind() const = 0;
        [[nodiscard]] virtual bool equals(const Holder& other) const = 0;
    };

    template <typename Value>
    struct Held final : Holder {
        explicit Held(Value given) : value(std::move(given)) {}

        [[nodiscard]] const Kind& kind() const override { return value.kind(); }
        [[nodiscard]] bool equals(const Holder& other) const override {
            const auto* alike = dynamic_cast<const Held*>(&other);
            return alike != nullptr && alike->value == value;
        }

        Value value;
    };

    std::shared_ptr<Holder> m_held;
};

} // namespace steradian::app
