// The changes that more than one widget can ask for.
#pragma once

#include "app/document/document.h"

namespace switchplane {

/// Widens the slider's range if the value lies outside it.
void setParameter(Document& document, std::size_t parameter, double value);

/// Adds an orbit and selects it.
void addOrbit(Document& document, const Seed& seed);
void deleteSelectedOrbit(Document& document);

/// Keeps the point at `fixed`, in the view's unit square, where it is. A factor below 1 zooms in.
void zoomView(Document& document, Vec2 fixed, Vec2 factors);
/// By shares of the view.
void panView(Document& document, Vec2 shift);

/// Neither touches the portrait.
void setStudyZoom(Document& document, const QString& action, StudyZoom zoom);
void showWholeStudy(Document& document);

/// Turns the view in space, by degrees.
void turnCamera(Document& document, Vec2 angles);
/// Makes the view hold the orbits and the equilibria.
void fitView(Document& document);
/// Widens the view until it holds these states.
void bringIntoView(Document& document, const std::vector<Vector>& states);

/// Keeps the user's own orbits, layers and axes. Like `fitView`, it takes effect a moment later.
void applyPreset(Document& document, const std::string& preset);

/// The user vouches for the claims that an edit has outdated.
void renewClaims(Document& document);

} // namespace switchplane
