"""The whole-array friction formulas against the library that they follow."""

import numpy as np
from fluids.friction import friction_factor
from fluids.two_phase import Muller_Steinhagen_Heck
from pytest import approx

from corrosion_advisor.calc.friction import darcy_friction, two_phase_drop


def test_the_friction_factor():
    random = np.random.default_rng(1)
    reynolds = np.append(10 ** random.uniform(1, 8, 200), [2039, 2040, 2041])
    roughness = 10 ** random.uniform(-6, -1.5, len(reynolds))
    expected = [friction_factor(*pair) for pair in zip(reynolds, roughness, strict=True)]
    assert darcy_friction(reynolds, roughness) == approx(expected, rel=1e-7)


def test_the_two_phase_drop():
    lows, highs = (0.001, 0, 850, 2, 1, 0.008, 0.08), (0.2, 0.5, 1050, 30, 150, 0.02, 0.8)
    for liquid, gas, *fluid, bore in np.random.default_rng(2).uniform(lows, highs, (100, 7)):
        mass = liquid * fluid[0] + gas * fluid[1]
        si = fluid[0], fluid[1], fluid[2] / 1000, fluid[3] / 1000
        expected = Muller_Steinhagen_Heck(mass, gas * fluid[1] / mass, *si, bore, 1e-4, 2000) / 1e6
        assert two_phase_drop(liquid, gas, *fluid, bore, 2000, 1e-4) == approx(expected, rel=1e-6)
