// How much emission cools a floating wall, as it gets hotter, and the sheath at the hottest.
//   c++ cooling.cpp $(pkg-config --cflags --libs sheath)
#include <sheath/sheath.h>

#include <iostream>
#include <memory>
#include <stdexcept>
#include <vector>

namespace
{
// A struct with its size set, and every other field at its default.
template <typename T> T sized()
{
    T value{};
    value.size = sizeof value;
    return value;
}

// Calls a function of the library, and turns its failure into an exception.
template <typename Function, typename... Arguments>
void call(Function function, Arguments... arguments)
{
    auto error = sized<sheath_error>();
    if (function(arguments..., &error) != SHEATH_OK)
        throw std::runtime_error(error.message);
}

using Solution = std::unique_ptr<sheath_solution, decltype(&sheath_solution_free)>;
} // namespace

int main()
try {
    auto wall = sized<sheath_wall_params>();
    wall.wall = SHEATH_WALL_FLOATING;
    wall.density_per_m3 = 1e19;
    wall.electron_temperature_ev = 1.75;
    wall.ion_mass_kg = 4.98e-26;
    wall.work_function_ev = 4.5;

    auto result = sized<sheath_wall_result>();
    for (int kelvin = 2400; kelvin <= 3400; kelvin += 200) {
        wall.wall_temperature_kelvin = kelvin;
        call(sheath_wall_summary, &wall, &result);
        std::cout << kelvin << " K: " << result.cooling_w_per_m2 << " W/m^2"
                  << (result.regime == SHEATH_SPACE_CHARGE_LIMITED ? ", capped\n" : "\n");
    }

    sheath_solution *made = nullptr;
    call(sheath_wall_solve, &wall, nullptr, &made, &result);
    const Solution solution(made, sheath_solution_free);
    const std::vector<double> metres = {0, 1e-6, 1e-5, 1e-4};
    std::vector<double> volts(metres.size());
    call(sheath_wall_profile, solution.get(), &result, metres.size(), metres.data(), volts.data(),
         nullptr, nullptr, nullptr, nullptr);
    for (size_t i = 0; i < metres.size(); i++)
        std::cout << metres[i] << " m: " << volts[i] << " V\n";
} catch (const std::exception &failure) {
    std::cerr << failure.what() << '\n';
    return 1;
}
