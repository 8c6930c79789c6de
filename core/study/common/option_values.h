// Reads the values of the options that several commands share. Every function throws `InputError` for a bad one.
#pragma once

#include "core/scene/settings.h"

namespace switchplane {

/// Cuts `a=1,b=2` into the position of each name in `known` and the text of its value.
[[nodiscard]] std::vector<std::pair<std::size_t, std::string>> namedValues(const std::string& option,
                                                                           const std::string& text,
                                                                           const std::vector<std::string>& known,
                                                                           const std::string& role);
[[nodiscard]] double numberOf(const std::string& option, const std::string& text,
                              Interval limits = {-HUGE_VAL, HUGE_VAL});
/// The two numbers of `256x256` or `0:16`.
[[nodiscard]] std::array<double, 2> pairOf(const std::string& option, const std::string& text, char separator,
                                           Interval limits);
/// Reads `LO:HI`, which must be wide enough for an axis.
[[nodiscard]] Interval viewRangeOf(const std::string& option, const std::string& text);
/// Reads `--grid NxM`.
[[nodiscard]] std::array<std::size_t, 2> gridOf(const std::string& text);
/// Reads `--slice z=1,w=2`.
void applySlice(const Model& model, const std::string& text, Settings& settings);
/// Reads `--from`; a variable that is not named keeps its value in `defaults`, which may be empty.
[[nodiscard]] Vector stateOf(const Model& model, const std::string& text, const Vector& defaults);
/// Also widens the parameter's slider to the value.
void assignParameter(std::size_t parameter, double value, Settings& settings);
/// Reads each `--set a=1,b=2`.
void applyAssignments(const Model& model, const std::vector<std::string>& assignments, Settings& settings);
/// Fits the view, the starts and the time span to the parameters, if they are no longer the preset's.
void refitView(const Model& model, Settings& settings);
/// Names the place in `file` of a delay that these settings make negative.
void checkDelays(const Model& model, const Settings& settings, const std::string& file);
/// Reads `--view S=0:45,I=0:14` into both the home view and the present one.
void applyView(const Model& model, const std::string& text, Settings& settings);

/// Reads `--vary p=LO:HI[:N]` into the study's axis and the slider's range. Returns N, or zero if it is not given.
std::size_t applyVaried(const Model& model, const std::string& text, std::size_t axis, Settings& settings);
/// Reads `--axes x,y`; a third name asks for the view in space.
void applyAxes(const Model& model, const std::string& text, Settings& settings);
/// The same, but of two axes either may be a quantity. Their ranges follow the orbits, so this comes after the starts.
void applyAxisFormulas(const ModelPtr& model, const std::string& text, Settings& settings);
/// Reads `--x-limits LO:HI` or `--y-limits LO:HI`, which bound the picture and no list.
void applyLimits(const std::string& option, const std::string& text, std::size_t axis, Settings& settings);
/// The position of `name` in `known`.
[[nodiscard]] std::size_t choiceOf(const std::string& role, const std::string& name,
                                   const std::vector<std::string>& known);

} // namespace switchplane
