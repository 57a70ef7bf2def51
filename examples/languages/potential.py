"""The potential of a sheath in the paper's model."""
import numpy as np

import sheath

solution = sheath.paper(geometry="cylindrical", radius=50, temperature_ratio=10, phi_wall=-2.57,
                        phi_vc=-3.07, gamma=9)
distance = np.linspace(0, 10, 6)
for row in zip(distance, solution.profile(distance).phi):
    print("%4.1f %.7f" % row)
