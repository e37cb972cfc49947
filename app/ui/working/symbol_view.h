#pragma once

#include "document/workspace.h"
#include "figure/theme.h"
#include "working/working.h"

#include <QWidget>

namespace steradian::app {

/// A widget with symbols in it. The one under the pointer is lit, here and on the sphere.
class SymbolView : public QWidget {
    Q_OBJECT

public:
    explicit SymbolView(Workspace& workspace);

    struct Spot {
        QRectF area;
        Symbol symbol;
    };
    [[nodiscard]] virtual QList<Spot> spots() const = 0;

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    /// Paints the highlights, and then calls `paint`.
    void paintEvent(QPaintEvent* event) override;
    virtual void paint(QPainter& painter) = 0;

private:
    [[nodiscard]] QList<QRectF> litAreas() const;

    Workspace& m_workspace;
    QList<QRectF> m_lit;
};

/// One or two symbols with their values.
class TermsView : public SymbolView {
    Q_OBJECT

public:
    explicit TermsView(Workspace& workspace);

    void show(const TermRow& row);
    [[nodiscard]] const QList<Term>& terms() const { return m_terms; }
    [[nodiscard]] QList<Spot> spots() const override;

protected:
    void paint(QPainter& painter) override;

private:
    QList<Term> m_terms;
};

/// A typeset equation with its number. It shrinks to fit.
class EquationView : public SymbolView {
    Q_OBJECT

public:
    explicit EquationView(Workspace& workspace);

    void show(const EquationUse& use);
    [[nodiscard]] QList<Spot> spots() const override;

protected:
    void paint(QPainter& painter) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void typeset();

    EquationUse m_use;
    ThemeName m_theme = ThemeName::Light;
    QString m_number;
    QImage m_image;
    /// Its pixels to one of the widget's.
    double m_resolution = 1;
    QList<Spot> m_spots;
};

/// Eq 25's product as it winds about the origin. Its length is rescaled to grow, so that no turn hides another.
class WindingView : public SymbolView {
    Q_OBJECT

public:
    explicit WindingView(Workspace& workspace);

    void show(const Winding& winding);
    [[nodiscard]] QList<Spot> spots() const override;

protected:
    void paint(QPainter& painter) override;

private:
    /// Returns the point after a number of steps, which need not be whole.
    [[nodiscard]] QPointF pointAt(double steps) const;

    Winding m_winding;
};

} // namespace steradian::app
